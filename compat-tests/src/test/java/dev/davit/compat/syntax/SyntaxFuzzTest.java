package dev.davit.compat.syntax;

import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Snapshot;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.CustomCode;
import dev.davit.error.QueryException;
import dev.davit.query.Query;
import dev.davit.result.Suggestion;
import dev.davit.schema.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded noise for each syntax. Text is refused with a position inside it, which a search box never does, or else gives the
 * same answers on both backends. For a longer run, set {@code -Dfuzz.rounds} and {@code -Dfuzz.seed}.
 */
class SyntaxFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 120);

    /** Parsing is cheap and comparing is not, so each accepted query is counted, and one in so many is compared in full. */
    private static final int COMPARED = 5;

    private static final List<String> WORDS =
            List.of("ship", "ships", "shp", "sh", "storm", "of", "a", "tv", "C++", "Größe", "图书", "🦊", "e-mail", "12");
    private static final List<String> SIGNS = List.of(
            "\"",
            "“",
            "-",
            "+",
            ":",
            "title:",
            "body:",
            "*",
            "%",
            "~",
            "~1",
            "^",
            "^2",
            "^99999999999",
            "\\",
            "(",
            ")",
            "{",
            "}",
            "[",
            "|",
            "&",
            "=",
            "?",
            ",",
            "\t",
            "\n",
            "\0",
            "\u001F",
            "\u00A0",
            "\u0301",
            "\uD83E",
            "\uFEFF");

    private static FullTextIndex<Integer> memory;
    private static FullTextIndex<Integer> lucene;

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @BeforeAll
    static void fill() {
        memory = index(Backends.MEMORY);
        lucene = index(Backends.LUCENE);
    }

    @AfterAll
    static void close() {
        memory.close();
        lucene.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "box-relaxed"})
    void aSearchBoxRefusesNothing(String syntax) {
        assertThat(fuzz(syntax, this::noise)).isZero();
    }

    @Test
    void lunr() {
        assertThat(fuzz("lunr", this::noise)).isPositive();
    }

    @Test
    void miniSearch() {
        assertThat(fuzz("minisearch", () -> random.nextInt(4) == 0 ? noise() : damaged(miniSearchTree(2))))
                .isPositive();
    }

    @Test
    void json() {
        assertThat(fuzz("json", () -> damaged(jsonTree(3)))).isPositive();
    }

    @Test
    void suggestionsRefuseNothingAndAgreeOnBothBackends() {
        int offered = 0;
        for (int round = 0; round < ROUNDS / 2; round++) {
            String text = noise();
            List<Suggestion> completions = memory.snapshot().suggester().complete(text, 3);
            Optional<Suggestion> correction = memory.snapshot().suggester().didYouMean(text);
            assertThat(lucene.snapshot().suggester().complete(text, 3)).as(text).isEqualTo(completions);
            assertThat(lucene.snapshot().suggester().didYouMean(text)).as(text).isEqualTo(correction);
            for (Suggestion each :
                    Stream.concat(completions.stream(), correction.stream()).toList()) {
                Snapshot<Integer> snapshot = lucene.snapshot();
                assertThat(snapshot.search(snapshot.parse(each.text(), "box")).count())
                        .as(each.text())
                        .isGreaterThanOrEqualTo(each.hits());
                offered++;
            }
        }
        assertThat(offered).isPositive();
    }

    /** Returns how many texts were refused. */
    private int fuzz(String syntax, Supplier<String> texts) {
        int refused = 0;
        int withHits = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = texts.get();
            try {
                withHits += run(text, syntax, round % COMPARED == 0) > 0 ? 1 : 0;
            } catch (QueryException e) {
                assertThat(e.position()).as(text).isBetween(0, text.length());
                assertThat(syntax).as("%s: %s", text, e).doesNotStartWith("box");
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("for the text " + text, e);
            }
        }
        assertThat(withHits).as("queries with hits").isGreaterThan(ROUNDS / 10);
        return refused;
    }

    private static int run(String text, String syntax, boolean inFull) {
        Query query = memory.snapshot().parse(text, syntax);
        assertThat(lucene.snapshot().parse(text, syntax)).isEqualTo(query);
        assertThat(Query.parse(query.toString())).isEqualTo(query);
        int hits = memory.search(query).count();
        assertThat(lucene.search(query).count()).isEqualTo(hits);
        return inFull ? assertSameResults(lucene.snapshot(), memory.snapshot(), query) : hits;
    }

    private String noise() {
        return several(6, "", () -> pick("", " ", " ") + (random.nextInt(3) == 0 ? pick(SIGNS) : pick(WORDS)));
    }

    private String miniSearchTree(int depth) {
        return "{\"queries\": ["
                + several(3, ",", () -> depth > 0 && random.nextInt(3) == 0 ? miniSearchTree(depth - 1) : text()) + "]"
                + option("combineWith", "\"AND\"", "\"or\"", "\"AND_NOT\"")
                + option("prefix", "true", "false")
                + option("fuzzy", "true", "0.3", "1", "2")
                + option("maxFuzzy", "0", "1")
                + option("fields", "[]", "[\"title\"]")
                + option("boost", "{\"body\": 2}")
                + option("weights", "{\"fuzzy\": 0}")
                + "}";
    }

    private String jsonTree(int depth) {
        String field = "\"" + pick("title", "body", "*", "genre") + "\": ";
        String boost = option("boost", "0", "2.5");
        String minimum = option("minimum_should_match", "0", "2", "-1", "\"50%\"");
        return switch (random.nextInt(depth > 0 ? 10 : 6)) {
            case 0 ->
                "{\"match\": {" + field + "{\"query\": " + text() + option("operator", "\"and\"")
                        + option("fuzziness", "1", "\"AUTO\"") + option("expand", "true") + minimum + boost + "}}}";
            case 1 -> "{\"match_phrase\": {" + field + text() + "}}";
            case 2 -> "{\"term\": {" + field + text() + "}}";
            case 3 -> "{\"terms\": {" + field + "[" + several(3, ",", this::text) + "]" + boost + "}}";
            case 4 -> "{\"range\": {\"price\": {\"gte\": " + random.nextInt(9) + option("lt", "3", "7.5") + "}}}";
            case 5 -> "{\"match_all\": {}}";
            case 6 -> "{\"not\": " + jsonTree(depth - 1) + "}";
            default ->
                Stream.of("must", "should", "filter", "must_not")
                        .map(kind -> "\"" + kind + "\": ["
                                + (random.nextBoolean() ? "" : several(2, ",", () -> jsonTree(depth - 1))) + "]")
                        .collect(Collectors.joining(",", "{\"bool\": {", minimum + boost + "}}"));
        };
    }

    private String text() {
        return "\"" + several(2, " ", () -> pick(WORDS)) + "\"";
    }

    /** Leaves an option out, or gives it a right value, or now and then one of any type. */
    private String option(String name, String... values) {
        String value = random.nextInt(15) == 0
                ? pick("null", "-1", "1e999", "9".repeat(30), "\"\"", "[]", "{}", "{\"\": 1}", "true")
                : pick(values);
        return random.nextInt(3) == 0 ? ", \"" + name + "\": " + value : "";
    }

    private String damaged(String json) {
        int at = random.nextInt(json.length());
        return random.nextInt(5) > 0
                ? json
                : json.substring(0, at)
                        + (random.nextBoolean() ? "" : pick(SIGNS))
                        + json.substring(Math.min(json.length(), at + random.nextInt(8)));
    }

    private String several(int most, String separator, Supplier<String> piece) {
        return Stream.generate(piece).limit(1 + random.nextInt(most)).collect(Collectors.joining(separator));
    }

    private String pick(String... options) {
        return pick(List.of(options));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static FullTextIndex<Integer> index(Backends backend) {
        FullTextIndex<Integer> index = CustomCode.define(backend.builder())
                .thesaurus(t -> t.synonyms("tv", "ship of storm"))
                .field("title", f -> f.boost(2).stored(true).tokenizer(t -> t.stemming()))
                .field("body", f -> f.tokenizer(t -> t.custom(CustomCode.STOPPING)))
                .value("genre", ValueType.TAG)
                .value("price", ValueType.NUMBER)
                .build();
        Random random = new Random(2);
        Supplier<String> text = () -> random.ints(1 + random.nextInt(7), 3, WORDS.size() + 2)
                .mapToObj(i -> WORDS.get(i % WORDS.size()))
                .collect(Collectors.joining(" "));
        index.batch(batch -> {
            for (int key = 0; key < 25; key++) {
                batch.add(Document.of(key)
                        .field("title", text.get())
                        .field("body", text.get())
                        .tag("genre", WORDS.get(key % 5))
                        .number("price", key % 9));
            }
        });
        return index;
    }
}
