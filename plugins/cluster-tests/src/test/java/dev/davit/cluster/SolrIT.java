package dev.davit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolrIT extends PluginContract {
    private static final Map<Option, String> PARAMETERS =
            Map.of(Option.SYNTAX, "syntax", Option.OPERATOR, "q.op", Option.THESAURUS, "thesaurus");

    private final SolrCluster cluster = new SolrCluster();

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, InterruptedException {
        Map<String, Map<String, String>> configSets = new HashMap<>();
        ReferenceSuite.ALL.forEach(suite -> configSets.put(suite.name(), configSet(suite)));
        configSets.put("library", configSet(Library.resource("solr/library.xml")));
        configSets.get("library").put("synonyms.txt", Library.resource("synonyms.txt"));
        // Stands in for the one that a distribution has, which knows nothing of Davit.
        configSets.put("_default", configSet(""));
        configSets.get("_default").compute("solrconfig.xml", (name, xml) -> xml.replaceAll("<queryParser.*", ""));
        cluster.start(folder, configSets);

        ReferenceSuite.ALL.forEach(suite -> create(suite.name(), suite.name(), suite.documents()));
        create("bodies", "plain", ReferenceSuite.PLAIN.bodies());
        create("vocabulary", "plain", Library.vocabulary());
        create("library", "library", Library.books());
    }

    @AfterAll
    void stop() {
        cluster.close();
    }

    @Test
    void theManualLeadsToAFirstHit() throws IOException, InterruptedException {
        assertThat(Manual.run(8983, node())).contains("<em>white", "whale</em>");
    }

    @Test
    void itWorksWithLocalParametersInQueriesAndFilters() {
        assertThat(keys(Map.of("q", "{!davit qf=\"title^2 body\"}storm"))).containsExactly("2", "3");
        assertThat(keys(Map.of("q", "{!davit df=title}storm", "qf", "body"))).containsExactly("3");
        assertThat(keys(Map.of("q", "+genre:Sea +{!davit qf=body v=$words}", "words", "white > whale")))
                .containsExactly("1");
        assertThat(keys(Map.of("q", "*:*", "fq", "{!davit qf=attr_*}harb*"))).containsExactly("1");
        assertThat(keys(Map.of("q", "*:*", "fq", "{!davit qf=body cache=false}\"whale was\"")))
                .containsExactly("3");
        assertThat(keys(Map.of("defType", "davit", "qf", "body"))).isEmpty();
        assertThat(fault(select("library", Map.of("q", "{!davit}storm"))).message())
                .contains("qf or df");
        assertThat(fault(select("library", Map.of("q", "*:*", "fq", "{!davit qf=body}a & (b")))
                        .position())
                .isEqualTo("4");
    }

    @Test
    void aCachedFilterIsReusedButNeverStale() {
        Map<String, Object> filtered = Map.of("q", "*:*", "fq", "{!davit qf=attr_*}zebr*");
        create("changing", "library", Library.books());
        assertThat(scores(select("changing", filtered))).isEmpty();
        long inserts = filterCache("inserts");
        assertThat(scores(select("changing", filtered))).isEmpty();
        assertThat(filterCache("inserts")).isPositive().isEqualTo(inserts);

        update("changing", List.of(Map.of("id", "5", "attr_port", "zebra"), Map.of("id", "6", "attr_new", "zebras")));
        assertThat(scores(select("changing", filtered))).containsOnlyKeys("5", "6");
    }

    @Test
    void debuggingShowsEachShardsPlanAndExplainsScores() {
        JsonNode debug = select("plain", Map.of("q", "{!davit qf=body}ship & storm", "debug", "query", "rows", 100))
                .ok()
                .get("debug");
        assertThat(debug.get("davitPlan").fieldNames()).toIterable().containsExactlyInAnyOrder("shard1", "shard2");
        assertThat(debug.at("/davitPlan/shard1").toString()).contains("Intersect", "QueryPart");

        JsonNode explained = select("library", Map.of("q", "{!davit qf=title}garden", "debug", "results"))
                .ok();
        assertThat(explained.at("/debug/explain/4").asText()).contains("length of the field");
    }

    @Test
    void theSearchedFieldsAreHighlightedByDefault() {
        JsonNode answer = select("library", Map.of("q", "{!davit qf=attr_*}harbour", "hl", true))
                .ok();
        assertThat(answer.at("/highlighting/1/attr_port/0").asText()).isEqualTo("Nantucket <em>harbours</em>");
    }

    @Test
    void theLeastLengthOfAPrefixApplies() {
        assertThat(keys(Map.of("q", "{!davit qf=body minPrefixQueryTermLength=3}wha*")))
                .containsExactly("1", "3");
        assertThat(fault(select("library", Map.of("q", "{!davit qf=body minPrefixQueryTermLength=3}ship ~ wh*")))
                        .message())
                .contains("wh*", "minPrefixQueryTermLength");
    }

    /** Had the expansion run on, it would have reached the word that is refused. */
    @Test
    void timeAllowedStopsTheExpansion() {
        String slow = "{!davit qf=body}" + Library.SLOW_THEN_REFUSED;
        for (Map<String, Object> parameters : List.<Map<String, Object>>of(
                Map.of("q", slow, "timeAllowed", 300), Map.of("q", "*:*", "fq", slow, "timeAllowed", 300))) {
            assertThat(select("vocabulary", parameters)
                            .ok()
                            .at("/responseHeader/partialResults")
                            .asBoolean())
                    .isTrue();
        }
    }

    @Test
    void aLimitThatIsNotReachedChangesNothing() {
        String query = "{!davit qf=body}\"white wh*\" | sea";
        assertThat(scores(select("library", Map.of("q", query, "timeAllowed", 600_000))))
                .hasSize(2)
                .isEqualTo(scores(select("library", Map.of("q", query.replace("!davit", "!davit cache=false")))));
    }

    @Override
    List<Http> nodes() {
        return cluster.nodes;
    }

    @Override
    Http.Reply search(String index, String query, List<String> fields, Map<Option, String> options) {
        Map<String, Object> parameters =
                new HashMap<>(Map.of("defType", "davit", "q", query, "qf", String.join(" ", fields), "rows", 100));
        options.forEach((option, value) -> parameters.put(PARAMETERS.get(option), value));
        return select(index, parameters);
    }

    @Override
    Map<String, Double> scores(Http.Reply reply) {
        assertThat(reply.ok().at("/responseHeader/partialResults").asBoolean()).isFalse();
        Map<String, Double> scores = new TreeMap<>();
        reply.body()
                .at("/response/docs")
                .forEach(hit ->
                        scores.put(hit.get("id").asText(), hit.get("score").asDouble()));
        return scores;
    }

    @Override
    Fault fault(Http.Reply reply) {
        JsonNode error = reply.refusal().get("error");
        return new Fault(
                error.path("msg").asText(), error.at("/metadata/position").asText());
    }

    @Override
    String highlight(String query, String field) {
        return select("library", Map.of("q", "{!davit qf=" + field + "}" + query, "hl", true, "hl.fl", field))
                .ok()
                .at("/highlighting/1/" + field + "/0")
                .asText();
    }

    private Set<String> keys(Map<String, Object> parameters) {
        return scores(select("library", parameters)).keySet();
    }

    private Http.Reply select(String collection, Map<String, Object> parameters) {
        return node().send(
                        "POST",
                        "/solr/" + collection + "/select?fl=id,score&json.nl=map",
                        Map.of("params", parameters));
    }

    private long filterCache(String figure) {
        return nodes().stream()
                .map(node -> node.get("/solr/admin/metrics?group=core&prefix=CACHE.searcher.filterCache")
                        .ok())
                .flatMap(metrics -> metrics.findValues(figure).stream())
                .mapToLong(JsonNode::asLong)
                .sum();
    }

    private static Map<String, String> configSet(String fields) {
        return new HashMap<>(Map.of(
                "solrconfig.xml", Library.resource("solr/solrconfig.xml"),
                "schema.xml", Library.resource("solr/schema.xml").replace("<!-- fields -->", fields)));
    }

    private static Map<String, String> configSet(ReferenceSuite suite) {
        StringBuilder fields = new StringBuilder("<similarity class='dev.davit.solr.DavitSimilarityFactory'/>");
        for (String field : suite.fields()) {
            String filter = suite.rules(field).isEmpty() ? "" : "<filter name='davitThesaurus' synonyms='NAME.txt'/>";
            fields.append(
                    ("<field name='NAME' type='NAME' multiValued='true'/><fieldType name='NAME' class='solr.TextField'>"
                                    + "<analyzer><tokenizer name='davit'/>" + filter + "</analyzer></fieldType>")
                            .replace("NAME", field));
        }
        Map<String, String> files = configSet(fields.toString());
        suite.fields().forEach(field -> files.put(field + ".txt", String.join("\n", suite.rules(field))));
        return files;
    }

    private void create(String collection, String configSet, List<JsonNode> documents) {
        JsonNode created = node().get("/solr/admin/collections?action=CREATE&numShards=2&waitForFinalState=true&name="
                        + collection + "&collection.configName=" + configSet)
                .ok();
        assertThat(created.get("success")).as("nodes with a shard").hasSize(2);
        update(collection, documents);
    }

    private void update(String collection, Object documents) {
        node().send("POST", "/solr/" + collection + "/update?commit=true", documents)
                .ok();
    }
}
