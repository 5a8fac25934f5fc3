package dev.davit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OpenSearchIT extends PluginContract {
    private final OpenSearchCluster cluster = new OpenSearchCluster();

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, InterruptedException {
        cluster.start(folder);
        for (ReferenceSuite suite : ReferenceSuite.ALL) {
            create(suite.name(), definition(suite, 1), suite.documents());
        }
        create("bodies", definition(ReferenceSuite.PLAIN, 0), ReferenceSuite.PLAIN.bodies());
        create("vocabulary", definition(ReferenceSuite.PLAIN, 0), Library.vocabulary());
        create("library", Library.resource("library-index.json"), Library.books());
    }

    @AfterAll
    void stop() {
        cluster.close();
    }

    @Test
    void theManualLeadsToAFirstHit() throws IOException, InterruptedException {
        assertThat(Manual.run(9200, node())).contains("<em>white</em> <em>whale</em>");
    }

    @Test
    void itNestsInBoolAndFeedsAggregations() {
        JsonNode answer = ask("""
                {"query": {"bool": {
                   "must": {"davit": {"query": "whale | storm", "fields": ["body"], "boost": 2, "_name": "ours"}},
                   "filter": {"davit": {"query": "genre=Sea | genre=Weather"}},
                   "must_not": {"davit": {"query": "\\"white whale\\"", "fields": "body"}}}},
                 "aggs": {"genres": {"terms": {"field": "genre"}},
                          "stormy": {"filter": {"davit": {"query": "stor*", "fields": ["heading"]}}}}}
                """).ok();
        assertThat(answer.at("/hits/hits").findValuesAsText("_id")).containsExactlyInAnyOrder("2", "3");
        assertThat(answer.at("/hits/hits/0/matched_queries/0").asText()).isEqualTo("ours");
        assertThat(answer.at("/aggregations/genres/buckets").findValuesAsText("key"))
                .containsExactly("Sea", "Weather");
        assertThat(answer.at("/aggregations/stormy/doc_count").asInt()).isEqualTo(1);
    }

    @Test
    void itIsExplainedAndProfiled() {
        JsonNode answer = ask("""
                {"query": {"davit": {"query": "\\"white wh*\\" & boat", "fields": ["body"]}}, "explain": true, "profile": true}
                """).ok();
        JsonNode hit = answer.at("/hits/hits/0");
        assertThat(hit.at("/_explanation/value").floatValue())
                .isPositive()
                .isEqualTo(hit.get("_score").floatValue());
        assertThat(hit.get("_explanation").toString()).contains("length of the field");
        assertThat(answer.at("/profile/shards")).hasSize(2).allSatisfy(shard -> {
            assertThat(shard.at("/searches/0/query/0/description").asText()).startsWith("davit(");
            assertThat(shard.at("/searches/0/query/0/breakdown/create_weight").asLong())
                    .isPositive();
        });
    }

    /** An alias stores its filter as JSON, and the request cache keys on the query as it travels between nodes. */
    @Test
    void aQueryKeepsItsOptionsWhenItIsStoredOrCached() {
        String query = """
                {"davit": {"query": "dog first", "fields": ["note"], "default_operator": "%s", "syntax": "davit",
                           "thesaurus": {"synonyms": [["dog", "poodle"]]}}}""";
        node().send("PUT", "/library/_alias/dogs", "{\"filter\": " + query.formatted("or") + "}")
                .ok();
        assertThat(node().get("/dogs/_count").ok().get("count").asInt()).isEqualTo(3);
        for (String operator : List.of("or", "and", "or")) {
            JsonNode answer = ask("{\"size\": 0, \"query\": " + query.formatted(operator) + "}")
                    .ok();
            assertThat(answer.at("/hits/total/value").asInt()).isEqualTo(operator.equals("or") ? 3 : 0);
        }
    }

    @Test
    void malformedJsonIsABadRequest() {
        assertThat(ask("{\"query\": {\"davit\": {\"query\": \"a\", \"feilds\": []}}}")
                        .refusal()
                        .toString())
                .contains("did you mean [fields]");
        assertThat(ask("{\"query\": {\"davit\": {}}}").refusal().toString()).contains("Required [query]");
        assertThat(refusal("{} (", "note").position()).isNotEmpty();
    }

    @Test
    void badAnalysisSettingsAreRefused() {
        Map.of(
                        "\"analysis.tokenizer.t\": {\"type\": \"davit\", \"stemming\": \"klingon\"}", "klingon",
                        "\"analysis.tokenizer.t\": {\"type\": \"davit\", \"steming\": \"english\"}", "steming",
                        "\"analysis.filter.f\": {\"type\": \"davit_thesaurus\"}", "synonyms_path",
                        "\"analysis.filter.f\": {\"type\": \"davit_thesaurus\", \"synonyms\": [\"a => b => c\"]}",
                                "line 1",
                        "\"analysis.filter.f\": {\"type\": \"davit_thesaurus\", \"synonyms_path\": \"none.txt\"}",
                                "none.txt",
                        "\"analysis.filter.f\": {\"type\": \"davit_thesaurus\", \"synonyms_path\": \"../x\"}",
                                "inside the config",
                        "\"similarity.s\": {\"type\": \"davit\", \"b\": 7}", "b from 0 to 1")
                .forEach((setting, cause) -> assertThat(
                                node().send("PUT", "/refused", "{\"settings\": {" + setting + "}}")
                                        .refusal()
                                        .toString())
                        .contains(cause));
    }

    @Test
    void theThesaurusFollowsAnyTokenizer() {
        JsonNode tokens = node().send("POST", "/_analyze", """
                {"tokenizer": "standard", "text": "Poodle",
                 "filter": ["lowercase", {"type": "davit_thesaurus", "synonyms": ["POODLE => Dog"]}]}
                """).ok();
        assertThat(tokens.findValuesAsText("token")).containsExactly("poodle", "dog");
    }

    @Test
    void theClustersSettingsApply() {
        with("search.allow_expensive_queries", false, () -> {
            assertThat(books("whale", "body")).containsExactly("1", "3");
            assertThat(refusal("ship | \"white wh*\"", "body").message()).contains("allow_expensive_queries");
            assertThat(refusal("title=(?sail)^2", "body").message()).contains("allow_expensive_queries");
        });
        with("search.query.max_query_string_length", 5, () -> {
            assertThat(books("whale", "body")).containsExactly("1", "3");
            assertThat(refusal("whales", "body").message()).contains("max_query_string_length");
        });
        with(
                "indices.query.bool.max_clause_count",
                10_000,
                () -> assertThat(scores(search("vocabulary", "a*", List.of("body"), Map.of())))
                        .hasSize(100));
    }

    /** Had the expansion run on, it would have reached the word that is refused. */
    @Test
    void aTimeOutOrCancellationStopsTheExpansion() {
        Map<String, Object> slow = Map.of("query", davit(Library.SLOW_THEN_REFUSED, List.of("body"), Map.of()));
        JsonNode answer =
                node().send("POST", "/vocabulary/_search?timeout=1ms", slow).ok();
        assertThat(answer.get("timed_out").asBoolean()).isTrue();
        assertThat(answer.at("/_shards/failed").asInt()).isZero();

        assertThat(node().send("POST", "/vocabulary/_search?cancel_after_time_interval=300ms", slow)
                        .body()
                        .toString())
                .contains("task_cancelled_exception")
                .doesNotContain("narrower");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void withReplicasTheAnswersSurviveLosingANode() throws IOException, InterruptedException {
        cluster.stopSecondNode();
        node().get("/_cluster/health/plain,thesaurus?wait_for_status=yellow&timeout=2m")
                .ok();
        everyReferenceCaseGetsItsMatchesOrTheEmbeddedError();
    }

    @Override
    List<Http> nodes() {
        return cluster.nodes;
    }

    @Override
    Http.Reply search(String index, String query, List<String> fields, Map<Option, String> options) {
        return node().send(
                        "POST",
                        "/" + index + "/_search?search_type=dfs_query_then_fetch&size=100&_source=false",
                        Map.of("query", davit(query, fields, options)));
    }

    @Override
    Map<String, Double> scores(Http.Reply reply) {
        assertThat(reply.ok().at("/_shards/successful").asInt()).as("%s", reply).isEqualTo(2);
        Map<String, Double> scores = new TreeMap<>();
        reply.body()
                .at("/hits/hits")
                .forEach(hit ->
                        scores.put(hit.get("_id").asText(), hit.get("_score").asDouble()));
        return scores;
    }

    @Override
    Fault fault(Http.Reply reply) {
        JsonNode cause = reply.refusal().at("/error/root_cause/0");
        return new Fault(cause.path("reason").asText(), cause.path("position").asText());
    }

    @Override
    String highlight(String query, String field) {
        Map<String, Object> book =
                Map.of("must", davit(query, List.of(field), Map.of()), "filter", Map.of("term", Map.of("id", 1)));
        return ask(Map.of("query", Map.of("bool", book), "highlight", Map.of("fields", Map.of(field, Map.of()))))
                .ok()
                .at("/hits/hits/0/highlight/" + field + "/0")
                .asText();
    }

    private Http.Reply ask(Object body) {
        return node().send("POST", "/library/_search", body);
    }

    private void with(String setting, Object value, Runnable test) {
        ObjectNode settings = Http.JSON.createObjectNode().putPOJO(setting, value);
        node().send("PUT", "/_cluster/settings", Map.of("persistent", settings)).ok();
        try {
            test.run();
        } finally {
            node().send("PUT", "/_cluster/settings", Map.of("persistent", settings.putNull(setting)))
                    .ok();
        }
    }

    private static Map<String, Object> davit(String query, List<String> fields, Map<Option, String> options) {
        Map<String, Object> members = new HashMap<>(Map.of("query", query, "fields", fields));
        options.forEach((option, value) -> {
            switch (option) {
                case SYNTAX -> members.put("syntax", value);
                case OPERATOR -> members.put("default_operator", value);
                case THESAURUS -> members.put("thesaurus", Http.parse(value));
            }
        });
        return Map.of("davit", members);
    }

    private static Map<String, Object> definition(ReferenceSuite suite, int replicas) {
        Map<String, Object> settings = new HashMap<>(
                Map.of("number_of_shards", 2, "number_of_replicas", replicas, "similarity.default.type", "davit"));
        Map<String, Object> fields = new HashMap<>();
        for (String field : suite.fields()) {
            settings.put("analysis.analyzer." + field + ".tokenizer", "davit");
            if (!suite.rules(field).isEmpty()) {
                settings.put("analysis.analyzer." + field + ".filter", List.of(field));
                settings.put(
                        "analysis.filter." + field, Map.of("type", "davit_thesaurus", "synonyms", suite.rules(field)));
            }
            fields.put(field, Map.of("type", "text", "analyzer", field, "position_increment_gap", 0));
        }
        return Map.of("settings", settings, "mappings", Map.of("properties", fields));
    }

    private void create(String index, Object definition, List<JsonNode> documents) {
        node().send("PUT", "/" + index, definition).ok();
        node().get("/_cluster/health/" + index + "?wait_for_status=green&timeout=4m")
                .ok();
        String bulk = documents.stream()
                .map(document -> "{\"index\": {\"_id\": \"" + document.get("id").asText() + "\"}}\n" + document + "\n")
                .collect(Collectors.joining());
        JsonNode answer =
                node().send("POST", "/" + index + "/_bulk?refresh=true", bulk).ok();
        assertThat(answer.findValues("error")).isEmpty();

        JsonNode shards = node().get("/_cat/shards/" + index + "?format=json").ok();
        assertThat(shards.findValuesAsText("node")).contains("n0", "n1");
        assertThat(shards.findValuesAsText("docs")).doesNotContain("0");
    }
}
