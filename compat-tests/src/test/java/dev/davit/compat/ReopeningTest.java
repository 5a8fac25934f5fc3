package dev.davit.compat;

import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.query.Query;
import dev.davit.schema.Schema;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opening a stored index with no definition, or with a changed one. */
class ReopeningTest extends OnEachBackend {
    private static final String SCHEMA = """
            {"fields": {"title": {}, "body": {"tokenizer": {"stemming": "english"}}},
             "dynamicFields": {"attrs": {"prefix": "attr_"}}}""";

    private static final List<Document<Integer>> DOCUMENTS = List.of(
            Document.of(1).field("title", "ship").field("body", "sailing").magnitude(1),
            Document.of(2)
                    .field("body", "ships")
                    .dynamicField("attrs", "port", "ship")
                    .magnitude(2));

    private Backend place;

    @BeforeEach
    void store() {
        place = backend.create();
        try (FullTextIndex<Integer> index = under(SCHEMA).build()) {
            index.addAll(DOCUMENTS);
        }
    }

    @Test
    void anIndexNeedsNoDefinition() {
        try (FullTextIndex<?> index = FullTextIndex.open(place)) {
            assertThat(index.keys()).isSameAs(Keys.INT);
            assertThat(index.snapshot().schema()).isEqualTo(Schema.fromJson(SCHEMA));
            assertThat(index.search("sails | attr_port=ship").count()).isEqualTo(2);
        }
    }

    @Test
    void aMissingIndexAndAnotherKeyTypeAreRefused() {
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> FullTextIndex.open(backend.create()))
                .withMessageContaining("no index");
        assertThatExceptionOfType(SchemaException.class)
                .isThrownBy(
                        () -> FullTextIndex.builder(Keys.STRING).backend(place).build())
                .withMessageContaining("'int', not 'string'");
    }

    @Test
    void fieldsMayBeAddedAndReorderedAndScoringChanged() {
        String changed = """
                {"fields": {"year": {}, "body": {"tokenizer": {"stemming": "english"}, "boost": 3}, "title": {}},
                 "dynamicFields": {"attrs": {"prefix": "attr_", "boost": 0.5}},
                 "magnitude": {"multiplier": 4}, "scoring": {"model": "tfidf"}, "query": {"defaultOperator": "or"}}""";
        FullTextIndex<Integer> fresh = open(backend.builder().schema(Schema.fromJson(changed)));
        fresh.addAll(DOCUMENTS);
        FullTextIndex<Integer> index = open(under(changed));
        assertThat(assertSameResults(index.snapshot(), fresh.snapshot(), Query.word("ship")))
                .isEqualTo(2);
        assertThat(open(on(place)).snapshot().schema()).isEqualTo(Schema.fromJson(SCHEMA));

        index.add(Document.of(3).field("year", "1851"));
        assertThat(keys(open(on(place)), "year=1851 sails")).containsExactly(1, 3);
    }

    @Test
    void anEmptyBatchStoresAChangedDefinition() {
        String changed = SCHEMA.replace("\"title\": {}", "\"title\": {\"boost\": 2}");
        open(under(changed)).batch(batch -> {});
        assertThat(open(on(place)).snapshot().schema()).isEqualTo(Schema.fromJson(changed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "title": {},          | ``                                                     | 'title' has been removed or renamed
            "title"               | "heading"                                              | 'title' has been removed or renamed
            "stemming": "english" | ``                                                     | the tokenizer of its field 'body'
            "title": {}           | "title": {"extractor": "xml"}                          | the extractor of its field 'title'
            "title": {}           | "title": {"thesaurus": {"synonyms": [["a", "b"]]}}     | the thesaurus of its field 'title'
            {"fields"             | {"tokenizer": {"ignore": "-"}, "fields"                | the tokenizer of its field 'title'
            {"fields"             | {"compatibility": "lifti", "fields"                    | compatibility
            "attr_"               | "a_"                                                   | the prefix of its field 'attr_port'
            "attrs"               | "other"                                                | of the dynamic fields 'attrs'
            "title": {}           | "title": {}, "attr_port": {}                           | 'attr_port' is one of its dynamic fields
            """)
    void aChangeThatWouldSpoilStoredTermsIsRefusedByName(String old, String replacement, String message) {
        assertThatExceptionOfType(SchemaException.class)
                .isThrownBy(under(SCHEMA.replace(old, replacement))::build)
                .withMessageContaining(message);
        FullTextIndex<Integer> index = open(on(place));
        assertThat(index.snapshot().schema()).isEqualTo(Schema.fromJson(SCHEMA));
        assertThat(index.remove(1)).isTrue();
    }

    private IndexBuilder<Integer> under(String schema) {
        return on(place).schema(Schema.fromJson(schema));
    }
}
