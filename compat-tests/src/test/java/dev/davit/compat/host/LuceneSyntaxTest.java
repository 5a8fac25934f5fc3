package dev.davit.compat.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.compat.support.Backends;
import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.query.Operator;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.queryparser.classic.MultiFieldQueryParser;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The syntaxes {@code lucene} and {@code lucene-and} against Lucene's own parser. */
class LuceneSyntaxTest {
    private static final int ROUNDS = Integer.getInteger("davit.rounds", 1);
    private static final List<String> SCRAPS = List.of(
            " ", " ", " ", "\t", "ship", "sail", "sea", "s", "AND", "OR", "NOT", "&&", "||", "+", "-", "!", "(", ")",
            "body:", "body :", "^", "2", ".5", "~", "\"", "*", "?", "\\", "\\u0073", "]", "%", ",");

    private final Random random = new Random(Long.getLong("davit.seed", 6));
    private final Prose prose = new Prose(random);
    private final List<Map<String, String>> documents = prose.documents(60);

    @ParameterizedTest
    @EnumSource
    void generatedQueriesMatchAsLucenesDo(Backends backend) throws IOException {
        Analyzer analyzer = new DavitAnalyzer();
        IndexSearcher searcher = StockIndex.of(analyzer, documents);
        QueryParser everyField = new MultiFieldQueryParser(new String[] {"title", "body"}, analyzer);
        // Under AND, Lucene's parser for several fields forgets to require the pieces of a cut word.
        QueryParser oneField = new QueryParser("body", analyzer);
        oneField.setDefaultOperator(QueryParser.Operator.AND);
        try (FullTextIndex<Integer> both = index(backend.builder(), "title", "body");
                FullTextIndex<Integer> body = index(backend.builder().defaultOperator(Operator.OR), "body")) {
            int withHits = 0;
            for (int i = 0; i < 200 * ROUNDS; i++) {
                String text = clauses(2, List.of("title:", "body:"));
                List<Integer> wanted = lucenes(everyField, searcher, text);
                assertThat(keys(both, text, "lucene")).as(text).isEqualTo(wanted);
                withHits += wanted.isEmpty() ? 0 : 1;

                text = clauses(2, List.of("body:"));
                assertThat(keys(body, text, "lucene-and")).as(text).isEqualTo(lucenes(oneField, searcher, text));
            }
            assertThat(withHits).isGreaterThan(100 * ROUNDS);
        }
    }

    @Test
    void stopWordsLeaveTheirClausesAsInLucene() throws IOException {
        Analyzer analyzer = new StandardAnalyzer(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);
        IndexSearcher searcher = StockIndex.of(analyzer, documents);
        QueryParser lucene = new QueryParser("body", analyzer);
        DavitQueryParser davit = DavitQueryParser.builder(analyzer)
                .fields("body")
                .syntax("lucene")
                .build();
        for (String text : List.of(
                "+the ship", "ship sail AND the", "the -ship", "+(the of) ship", "\"ship of ship\"", "+\"the\" sea")) {
            assertThat(Searches.ids(searcher, davit.parse(text))).as(text).isEqualTo(lucenes(lucene, searcher, text));
        }
        assertThatExceptionOfType(QueryException.class).isThrownBy(() -> davit.parse("\"ship of sail\"~1"));
    }

    /** Davit may refuse what it has no equivalent for, but it never answers otherwise than Lucene. */
    @Test
    void scrapsOfSyntaxAreReadOrRefusedAsLuceneDoes() throws IOException {
        Analyzer analyzer = new DavitAnalyzer();
        IndexSearcher searcher = StockIndex.of(analyzer, documents);
        QueryParser lucene = new QueryParser("body", analyzer);
        try (FullTextIndex<Integer> index = index(Backends.MEMORY.builder(), "body")) {
            int answered = 0;
            for (int i = 0; i < 3000 * ROUNDS; i++) {
                String text = "sea " + join(1 + random.nextInt(6), "", () -> prose.pick(SCRAPS));
                List<Integer> wanted = lucenes(lucene, searcher, text);
                try {
                    assertThat(keys(index, text, "lucene")).as(text).isEqualTo(wanted);
                    answered++;
                } catch (QueryException e) {
                    if (wanted != null) {
                        assertThat(e).as(text).hasMessageFindingMatch("equivalent|tokenizer cuts|field");
                    }
                }
            }
            assertThat(answered).isGreaterThan(600 * ROUNDS);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    sea body:[a TO c];     9; range of words has no equivalent
                    sea /s.*p/;            4; regular expression has no equivalent
                    sea "old white sea"~2; 4; only for two words
                    sea old-ship~1;        4; put ~ after each
                    sea bdy:ship;          4; body
                    sea (ship;             4; never closed
                    sea ship);             8; closes nothing
                    sea AND;               7; ends where a term was expected
                    ship~1.5;              0; whole number
                    """)
    void aRefusalSaysWhatAndWhere(String text, int position, String message) {
        try (FullTextIndex<Integer> index = index(Backends.MEMORY.builder(), "body")) {
            assertThatExceptionOfType(QueryException.class)
                    .isThrownBy(() -> keys(index, text, "lucene"))
                    .withMessageContaining(message)
                    .extracting(QueryException::position)
                    .isEqualTo(position);
        }
    }

    @ParameterizedTest
    @EnumSource
    void rangesAndTermsFilterByValues(Backends backend) {
        Schema schema = Schema.fromJson("""
                {"fields": {"body": {}}, "values": {"price": "number", "genre": "tag"}}""");
        try (FullTextIndex<Integer> index = backend.builder().schema(schema).build()) {
            index.add(Document.of(1).field("body", "ship").number("price", 5).tag("genre", "true crime"));
            index.add(Document.of(2).field("body", "ship").number("price", 10).tag("genre", "sea"));
            index.add(Document.of(3).field("body", "sea"));
            Map.of(
                            "price:[5 TO 10]", List.of(1, 2),
                            "ship AND price:{5 TO *]^2", List.of(2),
                            "price:[ \"-1\" TO 10 } sea", List.of(1, 3),
                            "genre:(sea \"true crime\") -price:10", List.of(1),
                            "*:* -genre:*", List.of(3))
                    .forEach((text, wanted) ->
                            assertThat(keys(index, text, "lucene")).as(text).isEqualTo(wanted));
            for (String text : List.of("price:[5 10]", "price:[5 TO", "price:[5 TO 9", "price:cheap", "genre:se*")) {
                assertThatExceptionOfType(QueryException.class).as(text).isThrownBy(() -> keys(index, text, "lucene"));
            }
        }
    }

    @Test
    void theLimitsAreDavitsAndNotLucenes() {
        try (FullTextIndex<Integer> index = index(Backends.MEMORY.builder(), "body")) {
            assertThat(keys(index, "whale ".repeat(3000), "lucene")).isEqualTo(keys(index, "whale", "davit"));
            assertThatExceptionOfType(QueryException.class)
                    .isThrownBy(() -> keys(index, "(".repeat(100_000), "lucene"))
                    .withMessageContaining("nested");
        }
    }

    private String clauses(int depth, List<String> fields) {
        Supplier<String> clause = () -> prose.pick(List.of("", "", "", "", "+", "-", "NOT ", "!"))
                + (random.nextInt(12) == 0
                        ? "*:*"
                        : (random.nextInt(4) == 0 ? prose.pick(fields) : "")
                                + (depth > 0 && random.nextInt(4) == 0
                                        ? "(" + clauses(depth - 1, fields) + ")"
                                        : term()))
                + prose.pick(List.of("", "", "", "", "^2", "^0.5"));
        return clause.get()
                + join(
                        random.nextInt(3),
                        "",
                        () -> prose.pick(List.of(" ", " ", " AND ", " OR ", " && ", " || ")) + clause.get());
    }

    private String term() {
        String word = prose.word();
        int cut = random.nextInt(word.length());
        return switch (random.nextInt(14)) {
            case 0 -> word.substring(0, cut) + "*";
            case 1 -> word.substring(0, cut) + "?" + word.substring(cut + 1);
            case 2 -> word.substring(cut) + prose.pick(List.of("~", "~0", "~1", "~2", "~3", "~0.6"));
            case 3 -> '"' + join(1 + random.nextInt(3), " ", prose::word) + '"';
            case 4, 5 -> '"' + word + prose.pick(List.of(" ", "-")) + prose.word() + "\"~" + random.nextInt(5);
            case 6 -> word + "-" + prose.word();
            case 7 -> word + "-s*";
            default -> word;
        };
    }

    private static String join(int count, String between, Supplier<String> part) {
        return Stream.generate(part).limit(count).collect(Collectors.joining(between));
    }

    private FullTextIndex<Integer> index(IndexBuilder<Integer> builder, String... fields) {
        Stream.of(fields).forEach(builder::field);
        FullTextIndex<Integer> index = builder.build();
        index.addAll(IntStream.range(0, documents.size())
                .mapToObj(id -> {
                    Document<Integer> document = Document.of(id);
                    Stream.of(fields)
                            .forEach(field ->
                                    document.field(field, documents.get(id).get(field)));
                    return document;
                })
                .toList());
        return index;
    }

    private static List<Integer> keys(FullTextIndex<Integer> index, String text, String syntax) {
        return index.search(index.snapshot().parse(text, syntax)).all().keys().stream()
                .sorted()
                .toList();
    }

    /** Returns null for a query that Lucene refuses. */
    private static List<Integer> lucenes(QueryParser parser, IndexSearcher searcher, String text) throws IOException {
        parser.setAllowLeadingWildcard(true);
        try {
            return Searches.ids(searcher, parser.parse(text));
        } catch (ParseException | IllegalArgumentException e) {
            return null;
        }
    }
}
