package dev.davit.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.error.QueryException;
import dev.davit.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * What holds on both platforms. A subclass starts its cluster and fills indexes of two shards: one for each reference
 * suite, {@code bodies} with one field of the plain suite, {@code library} and {@code vocabulary}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PluginContract {
    private int requests;

    /** A query's options, which each platform spells in its own way. */
    enum Option {
        SYNTAX,
        OPERATOR,
        THESAURUS
    }

    record Fault(String message, String position) {}

    abstract List<Http> nodes();

    /** Asks for up to 100 hits, scored with the statistics of all shards. */
    abstract Http.Reply search(String index, String query, List<String> fields, Map<Option, String> options);

    /** Returns the scores by key, having checked that every shard answered in full. */
    abstract Map<String, Double> scores(Http.Reply reply);

    /** Reads an HTTP 400. */
    abstract Fault fault(Http.Reply reply);

    /** Returns a field of book 1 with the matches marked, or no text. */
    abstract String highlight(String query, String field);

    /** Returns the nodes in turn. */
    Http node() {
        return nodes().get(requests++ % nodes().size());
    }

    @Test
    void everyReferenceCaseGetsItsMatchesOrTheEmbeddedError() {
        for (ReferenceSuite suite : ReferenceSuite.ALL) {
            List<String> faults = new ArrayList<>();
            try (FullTextIndex<Integer> embedded = embedded(suite.schema())) {
                for (JsonNode each : suite.cases()) {
                    String query = each.get("query").asText();
                    try {
                        check(each, search(suite.name(), query, suite.fields(), Map.of()), embedded);
                    } catch (AssertionError e) {
                        faults.add(query + "  ->  " + e.getMessage().replaceAll("\\s+", " "));
                    }
                }
            }
            assertThat(suite.cases()).hasSizeGreaterThan(100);
            assertThat(faults).as(suite.name()).isEmpty();
        }
    }

    private void check(JsonNode expected, Http.Reply reply, FullTextIndex<Integer> embedded) {
        if (expected.has("error")) {
            QueryException error = catchThrowableOfType(
                    QueryException.class,
                    () -> embedded.search(expected.get("query").asText()));
            // The field that a message suggests depends on which there are.
            assertThat(fault(reply).message())
                    .contains(error.getMessage().replaceAll("; did you mean.*", ""))
                    .endsWith("(at position " + error.position() + ")");
            assertThat(fault(reply).position()).isEqualTo(String.valueOf(error.position()));
        } else {
            assertThat(scores(reply).keySet()).isEqualTo(ReferenceSuite.keys(expected));
        }
    }

    @Test
    void withOneFieldAndGlobalStatisticsScoresAreTheEmbeddedOnes() {
        List<String> queries = ReferenceSuite.PLAIN.cases().stream()
                .filter(each -> !each.has("error"))
                .map(each -> each.get("query").asText())
                .filter(query -> !query.contains("="))
                .toList();
        assertThat(queries).hasSizeGreaterThan(100);
        try (FullTextIndex<Integer> embedded = embedded(Schema.fromJson("{\"fields\": {\"body\": {\"boost\": 2}}}"))) {
            for (JsonNode json : ReferenceSuite.PLAIN.bodies()) {
                embedded.add(Document.of(json.get("id").asInt())
                        .field("body", json.path("body").asText()));
            }
            for (String query : queries) {
                Map<String, Double> expected = new TreeMap<>();
                embedded.search(query)
                        .top(100)
                        .forEach(hit -> expected.put(hit.key().toString(), (double) hit.score()));
                Map<String, Double> found = scores(search("bodies", query, List.of("body^2"), Map.of()));
                assertThat(found.keySet()).as(query).isEqualTo(expected.keySet());
                expected.forEach(
                        (key, score) -> assertThat(found.get(key)).as(query).isCloseTo(score, within(2e-5 * score)));
            }
        }
    }

    @Test
    void aShardThatLacksTheWordStillCountsItsDocuments() {
        // One book in four has the word, in a title of one word, where titles have seven between them; k1 is 1.5.
        double expected = Math.log(1 + 3.5 / 1.5) * 2.5 / (1 + 1.5 * (0.25 + 0.75 / (7 / 4.0)));
        assertThat(scores(search("library", "garden", List.of("title"), Map.of()))
                        .get("4"))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void eachFieldHasItsOwnAnalysis() {
        assertThat(books("sailed", "title")).containsExactly("1");
        assertThat(books("editions", "note")).isEmpty();
        assertThat(books("EDITION", "note")).containsExactly("1", "3", "4");
        assertThat(books("?edtion ~1 firs*", "note")).containsExactly("1");
        assertThat(books("p", "body")).as("markup").isEmpty();
        assertThat(books("boat", "body")).containsExactly("1", "2");
        assertThat(books("\"left big apple in\"", "body")).containsExactly("2");
    }

    @Test
    void aPatternStandsForTextFieldsOnly() {
        assertThat(books("harbour | storm", "attr_*")).containsExactly("1");
        assertThat(books("\"white whale\" | \"storm warning\" | Home", "*")).containsExactly("1", "3");
        assertThat(books("storm", "nothing_*")).isEmpty();
        assertThat(books("title=storm", "nothing_*")).containsExactly("3");
    }

    @Test
    void aQueryMayNameAnyTextOrKeywordField() {
        assertThat(books("attr_port=harbour", "title")).containsExactly("1");
        assertThat(books("genre=Sea &! note=poodle", "title")).containsExactly("1");
        assertThat(refusal("titel=ship", "body").message()).contains("did you mean 'title'");
        assertThat(refusal("1851", "year").message()).contains("year", "is not indexed as text");
    }

    @Test
    void aFieldsOwnBoostComesBeforeAPatterns() {
        Map<String, Double> plain = scores(search("library", "storm", List.of("title", "body"), Map.of()));
        Map<String, Double> boosted = scores(search("library", "storm", List.of("*^2", "title^5"), Map.of()));
        assertThat(boosted.get("2")).isCloseTo(2 * plain.get("2"), within(1e-4));
        assertThat(boosted.get("3")).isCloseTo(5 * plain.get("3"), within(1e-4));
        assertThat(refusal("storm", "title^much").message()).contains("title^much");
    }

    @Test
    void optionsApply() {
        assertThat(notes("first second", Option.OPERATOR, "AND")).isEmpty();
        assertThat(notes("first second", Option.OPERATOR, "or")).containsExactly("1", "3");
        assertThat(notes("edition -second", Option.SYNTAX, "box")).containsExactly("1", "4");
        String rules = "{\"hyponyms\": {\"dog\": [\"poodle\"]}}";
        assertThat(notes("dog", Option.THESAURUS, rules)).containsExactly("2", "4");
        assertThat(notes("poodle", Option.THESAURUS, rules)).containsExactly("2");
    }

    @Test
    void aBadOptionIsNamed() {
        Map.of(Option.OPERATOR, "xor", Option.SYNTAX, "sql")
                .forEach((option, value) -> assertThat(
                                fault(search("library", "dog", List.of("note"), Map.of(option, value)))
                                        .message())
                        .contains(value));
        assertThat(fault(search("library", "dog", List.of("note"), Map.of(Option.THESAURUS, "{\"antonyms\": []}")))
                        .message())
                .contains("antonyms");
    }

    @Test
    void whatOnlyAShardCanSeeIsABadRequestToo() {
        assertThat(refusal("edition>>", "note").message()).contains("DavitSimilarity");
    }

    @Test
    void theLimitOfClausesBoundsWordsAndTheirExpansion() {
        String words = IntStream.range(0, 1100).mapToObj(n -> "w" + n).collect(Collectors.joining(" | "));
        assertThat(refusal(words, "note").message()).contains("limit of", "clauses");
        assertThat(scores(search("vocabulary", "abc*", List.of("body"), Map.of())))
                .isNotEmpty();
        assertThat(fault(search("vocabulary", Library.SLOW_THEN_REFUSED, List.of("body"), Map.of()))
                        .message())
                .contains("make it narrower");
    }

    @Test
    void matchesAreHighlighted() {
        assertThat(highlight("sail", "title")).isEqualTo("<em>Sailing</em> ships");
        assertThat(highlight("ships>>", "title")).isEqualTo("Sailing <em>ships</em>");
        assertThat(highlight("fir* ?edtion", "note")).isEqualTo("<em>First</em> <em>edition</em>");
        assertThat(highlight("whale ~3 boat", "body")).contains("<em>whale</em> sank the <em>ship</em>");
        assertThat(highlight("attr_port=harbour", "attr_port")).isEqualTo("Nantucket <em>harbours</em>");
    }

    Set<String> books(String query, String field) {
        return scores(search("library", query, List.of(field), Map.of())).keySet();
    }

    Fault refusal(String query, String field) {
        return fault(search("library", query, List.of(field), Map.of()));
    }

    private Set<String> notes(String query, Option option, String value) {
        return scores(search("library", query, List.of("note"), Map.of(option, value)))
                .keySet();
    }

    private static FullTextIndex<Integer> embedded(Schema schema) {
        return FullTextIndex.builder(Keys.INT)
                .schema(schema)
                .backend(Backend.memory())
                .build();
    }
}
