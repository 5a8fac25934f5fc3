package dev.davit.compat.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.compat.support.Backends;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.analysis.Tokenizers;
import dev.davit.query.Query;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated queries on text that Lucene's stock analyzers cut, against brute force. */
@ParameterizedClass
@MethodSource("analyzers")
class StockLuceneTest {
    private static final int ROUNDS = Integer.getInteger("davit.rounds", 1);

    private final Prose prose = new Prose(new Random(Long.getLong("davit.seed", 6)));
    private final List<Map<String, String>> documents = prose.documents(100);

    @Parameter
    Analyzer analyzer;

    private DavitQueryParser parser;
    private List<PlainMatcher> plain;

    enum Offsets {
        ANALYSIS,
        POSTINGS,
        TERM_VECTORS
    }

    static Stream<Named<Analyzer>> analyzers() {
        return Stream.of(Named.of("standard", new StandardAnalyzer()), Named.of("english", new EnglishAnalyzer()));
    }

    @BeforeEach
    void analyse() {
        parser = DavitQueryParser.builder(analyzer).fields("title^2", "body").build();
        Map<String, List<PlainMatcher.Token>> words = new HashMap<>();
        plain = documents.stream()
                .map(document -> new PlainMatcher(analyzer, document, words))
                .toList();
    }

    @Test
    void queriesMatchTheRightDocuments() throws IOException {
        try (IndexWriter writer = StockIndex.write(new IndexWriterConfig(analyzer), TextField.TYPE_STORED, documents)) {
            writer.deleteDocuments(new Term("id", "3"), new Term("id", "50"));
            IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
            int withHits = 0;
            for (int i = 0; i < 400 * ROUNDS; i++) {
                Query query = prose.query(i % 4);
                List<Integer> wanted =
                        hits(query).stream().filter(id -> id != 3 && id != 50).toList();
                assertThat(Searches.ids(searcher, parser.parse(query.toString())))
                        .as("%s", query)
                        .isEqualTo(wanted);
                withHits += wanted.isEmpty() ? 0 : 1;
            }
            assertThat(withHits).isGreaterThan(200 * ROUNDS);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHighlighterMarksTheMatchedLocations(Offsets source) throws IOException {
        FieldType type = new FieldType(TextField.TYPE_STORED);
        if (source == Offsets.POSTINGS) {
            type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
        }
        type.setStoreTermVectors(source == Offsets.TERM_VECTORS);
        type.setStoreTermVectorPositions(source == Offsets.TERM_VECTORS);
        type.setStoreTermVectorOffsets(source == Offsets.TERM_VECTORS);
        IndexSearcher searcher = StockIndex.of(new IndexWriterConfig(analyzer), type, documents);
        UnifiedHighlighter highlighter = UnifiedHighlighter.builder(searcher, analyzer)
                .withBreakIterator(WholeBreakIterator::new)
                .build();
        int marked = 0;
        for (int i = 0; i < 80 * ROUNDS; i++) {
            Query query = prose.query(i % 4);
            int[] docs = hits(query).stream().limit(4).mapToInt(id -> id).toArray();
            Map<String, String[]> found = highlighter.highlightFields(
                    new String[] {"title", "body"}, parser.toLucene(query), docs, new int[] {1, 1});
            for (int hit = 0; hit < docs.length; hit++) {
                for (String field : found.keySet()) {
                    StringBuilder wanted =
                            new StringBuilder(documents.get(docs[hit]).get(field));
                    List<PlainMatcher.Token> tokens =
                            plain.get(docs[hit]).match(query).getOrDefault(field, List.of());
                    for (int at = tokens.size() - 1; at >= 0; at--, marked++) {
                        wanted.insert(tokens.get(at).end(), "</b>")
                                .insert(tokens.get(at).start(), "<b>");
                    }
                    assertThat(found.get(field)[hit])
                            .as("%s in %s", query, field)
                            .isEqualTo(wanted.toString());
                }
            }
        }
        assertThat(marked).isGreaterThan(300);
    }

    @ParameterizedTest
    @EnumSource
    void theAnalyzerCanBeTheTokenizerOfADavitIndex(Backends backend) {
        try (FullTextIndex<Integer> index = backend.builder()
                .defineTokenizer("stock", Tokenizers.of(analyzer))
                .tokenizer(options -> options.custom("stock"))
                .field("title")
                .field("body")
                .build()) {
            index.addAll(IntStream.range(0, documents.size())
                    .mapToObj(id -> Document.of(id)
                            .field("title", documents.get(id).get("title"))
                            .field("body", documents.get(id).get("body")))
                    .toList());
            for (int i = 0; i < 100 * ROUNDS; i++) {
                Query query = prose.query(i % 4);
                assertThat(index.search(query).all().keys().stream().sorted().toList())
                        .as("%s", query)
                        .isEqualTo(hits(query));
            }
        }
    }

    private List<Integer> hits(Query query) {
        return IntStream.range(0, plain.size())
                .filter(id -> plain.get(id).match(query) != null)
                .boxed()
                .toList();
    }
}
