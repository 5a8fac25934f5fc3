package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.DocumentException;
import dev.davit.result.FieldStatistics;
import dev.davit.schema.Schema;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonDocumentsTest extends OnEachBackend {
    private static final Schema SCHEMA = Schema.fromJson("""
            {"fields": {"title": {}, "parts.size": {}}, "dynamicFields": {"more.attrs": {"prefix": "a_"}},
             "values": {"parts.tags": "tag", "seen": "date"}, "magnitude": {"from": "stats.stars", "multiplier": 3}}""");

    private static Document<Integer> read(String json, Schema schema) {
        return Document.fromJson(json.replace('\'', '"'), Keys.INT, schema);
    }

    @Test
    void withNoSchemaEveryStringIsAField() {
        FullTextIndex<Integer> index = open(backend.builder());
        index.add(read(
                "\uFEFF{'ID': '1', 'n': 5, 'a': {'b': [[{'c': 'old'}], {'c': ['ship', null], 'd': true}]}}",
                Schema.empty()));
        assertThat(index.snapshot().fields()).extracting(FieldStatistics::name).containsExactly("a.b.c");
        assertThat(keys(index, "a.b.c=\"old ship\"")).containsExactly(1);
    }

    @Test
    void aSchemaAddressesMembersByPath() {
        FullTextIndex<Integer> index = open(backend.builder().schema(SCHEMA));
        index.add(read(
                "{'id': 1, 'title': 'nail', 'note': 'unread', 'stats': {'stars': 1}, 'seen': ['2023', '2023-06', '2024-01-31', '2024-02-01T10:00', '2024-02-02T10:00-02:00'],"
                        + " 'parts': [{'size': 1.50, 'tags': ['x']}, {'tags': 'y'}], 'more': {'attrs': {'hue': 'red'}}}",
                SCHEMA));
        index.add(read("{'id': 2, 'Title': 'nail', 'stats': {'stars': '5'}}", SCHEMA));
        assertThat(keys(index, "parts.size=50 a_hue=red parts.tags==y")).containsExactly(1);
        assertThat(keys(index, "unread")).isEmpty();
        assertThat(index.search("nail").all().keys()).containsExactly(2, 1);
        assertThat(index.snapshot().get(1).orElseThrow().dates("seen"))
                .map(Instant::toString)
                .containsExactly(
                        "2023-01-01T00:00:00Z",
                        "2023-06-01T00:00:00Z",
                        "2024-01-31T00:00:00Z",
                        "2024-02-01T10:00:00Z",
                        "2024-02-02T12:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [] | must be a JSON object
            {'id': 1} {} | more follows at line 1, column 11
            {'id': 1, 'a': [ | invalid JSON at line 1
            {'title': 'x'} | one key in the member 'id'
            {'id': 'x'} | 'x' in 'id' is not a key of the type int
            {'id': 1, 'seen': '31.1.24'} | document 1: '31.1.24' in 'seen' is not an ISO 8601 date
            {'id': 1, 'stats': {'stars': '5f'}} | '5f' in 'stats.stars' is not a number
            {'id': 1, 'stats': [{'stars': 1}, {'stars': 2}]} | more than one value
            {'id': 1, 'more': {'attrs': 'x'}} | must be an object
            {'id': 1, 'title': {'en': 'x'}} | as in 'title.en'
            """)
    void aFaultIsNamed(String json, String message) {
        assertThatThrownBy(() -> read(json, SCHEMA))
                .isInstanceOfAny(IllegalArgumentException.class, DocumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> read("{'a':" + "[".repeat(100_000), SCHEMA))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("nesting depth");
    }

    @Test
    void theManualsExample() {
        Schema schema = Schema.fromJson("""
                {"key": "meta.id", "fields": {"title": {}, "authors.name": {}}, "values": {"meta.year": "number"}}""");
        FullTextIndex<Integer> index =
                FullTextIndex.builder(Keys.INT).schema(schema).build();
        String json = """
                {"meta": {"id": 7, "year": 1851}, "title": "Tides", "authors": [{"name": "Ada"}, {"name": "Bo"}]}""";
        index.add(Document.fromJson(json, Keys.INT, schema));
        try (index) {
            assertThat(keys(index, "authors.name=bo & meta.year==1851")).containsExactly(7);
        }
    }
}
