package dev.davit.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQuery;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.query.Query;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;

class QueryRequestTest {
    private static final Mapping MAPPING = new Fixed(
            new DavitAnalyzer(), List.of("title", "attr_a", "attr_b"), List.of("title", "attr_a", "attr_b", "x^y"));

    private record Fixed(Analyzer analyzer, List<String> textFields, List<String> searchableFields) implements Mapping {
        @Override
        public String resolve(String field) {
            return field;
        }
    }

    @Test
    void aNameComesBeforeAnyPatternAndAnEarlierPatternBeforeALaterOne() {
        assertThat(FieldList.expand(List.of("attr_*^2", "*^3", "attr_b"), MAPPING, 3))
                .containsExactly("attr_a^2", "attr_b^1", "title^3");
        assertThatThrownBy(() -> FieldList.expand(List.of("*"), MAPPING, 2)).hasMessageContaining("3 fields");
    }

    @Test
    void aCaretInAMappedNameIsNoBoost() {
        assertThat(Outline.of(parse("[x^y]=ship", 10)).fields()).containsExactly("x^y");
    }

    @Test
    void excludedWordsCountAsClauses() {
        assertThat(Outline.of(parse("a &! (b | c*)", 3)).clauses()).isEqualTo(3);
        assertThatThrownBy(() -> parse("a &! (b | c*)", 2)).isInstanceOf(QueryException.class);
    }

    @Test
    void wordsThatEachFitMayTogetherMatchTooManyTerms() throws IOException {
        String text = IntStream.range(10_000, 20_000).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        try (IndexWriter writer =
                new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(MAPPING.analyzer()))) {
            writer.addDocument(List.of(new TextField("title", text, Field.Store.NO)));
            try (DirectoryReader reader = DirectoryReader.open(writer)) {
                IndexSearcher searcher = new IndexSearcher(reader);
                assertThat(searcher.count(parse(prefixesOfAHundredTerms(64), 100)))
                        .isEqualTo(1);
                assertThatThrownBy(() -> searcher.count(parse(prefixesOfAHundredTerms(65), 100)))
                        .isInstanceOf(QueryException.class)
                        .hasMessageContaining("6400");
            }
        }
    }

    @Test
    void aThesaurusCanSetNothingElse() {
        QueryRequest request = new QueryRequest("a", List.of("title"), null, null, "{}, \"key\": \"id\"");
        assertThatThrownBy(() -> request.parse(MAPPING, 10)).hasMessageContaining("one JSON object");
    }

    @Test
    void expandingWordsAreFoundUnderEveryOperator() {
        Query query = parse("(a* ~ b* > \"<<c* ?d^2\") &! (title=e% | (f* g)@1) & h", 100)
                .tree();
        assertThat(Words.expanding(query))
                .map(Query::toString)
                .containsExactlyInAnyOrder("a*", "b*", "c*", "?d", "e%", "f*");
        assertThat(Words.prefix(new Query.Wildcard("a\\*b%c*"))).isEqualTo("a*b");
    }

    private static String prefixesOfAHundredTerms(int count) {
        return IntStream.range(100, 100 + count).mapToObj(n -> n + "*").collect(Collectors.joining(" | "));
    }

    private static DavitQuery parse(String text, int maxClauses) {
        return new QueryRequest(text, List.of("title"), null, null, null).parse(MAPPING, maxClauses);
    }
}
