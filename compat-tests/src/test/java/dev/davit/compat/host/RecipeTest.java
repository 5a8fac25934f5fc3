package dev.davit.compat.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.davit.compat.support.Case;
import dev.davit.compat.support.Suite;
import dev.davit.error.QueryException;
import dev.davit.internal.JsonValue;
import dev.davit.lucene.DavitQuery;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.DavitSearcher;
import dev.davit.lucene.DavitSimilarity;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference suites on an index that Lucene's own writer built, by the recipe in {@code docs/lucene.md}. */
class RecipeTest {
    private static final String UNSTEMMED = "unstemmed";
    private static final FieldType TERMS_ONLY = new FieldType();

    static {
        TERMS_ONLY.setIndexOptions(IndexOptions.DOCS);
        TERMS_ONLY.setOmitNorms(true);
    }

    private final Map<Integer, JsonValue> live = new HashMap<>();

    static List<Suite> suites() {
        return Suite.reference();
    }

    @ParameterizedTest
    @MethodSource("suites")
    void everyCaseGetsItsAnswer(Suite suite) throws IOException {
        Schema schema = suite.schema();
        Analyzer unstemmed = new DavitAnalyzer(Schema.empty().withExtractor("xml"));
        Analyzer analyzer = new PerFieldAnalyzerWrapper(new DavitAnalyzer(schema), Map.of(UNSTEMMED, unstemmed));
        try (DirectoryReader reader = index(suite, analyzer)) {
            IndexSearcher searcher = new DavitSearcher(reader);
            DavitQueryParser parser = parser(schema, analyzer);
            Map<Integer, Double> boosts = documentBoosts(schema);
            List<String> faults = new ArrayList<>();
            for (Case each : suite.cases()) {
                try {
                    if (each.json().find("error").isPresent()) {
                        assertThatThrownBy(() -> parser.parse(each.query())).isInstanceOf(QueryException.class);
                    } else {
                        check(each.json(), searcher, parser.parse(each.query()), boosts);
                    }
                } catch (AssertionError | QueryException e) {
                    faults.add(each.query() + "  ->  " + e.getMessage().replaceAll("\\s+", " "));
                }
            }
            assertThat(suite.cases()).isNotEmpty();
            assertThat(String.join("\n", faults)).isEmpty();
        }
    }

    private DirectoryReader index(Suite suite, Analyzer analyzer) throws IOException {
        IndexWriterConfig config = new IndexWriterConfig(analyzer)
                .setSimilarity(new DavitSimilarity())
                .setMaxBufferedDocs(25)
                .setMergePolicy(NoMergePolicy.INSTANCE);
        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
            put(writer, suite.lines("documents.jsonl"), suite.schema());
            for (JsonValue changes : suite.lines("suite.json")) {
                for (JsonValue id : changes.get("remove").elements()) {
                    writer.deleteDocuments(new Term("id", String.valueOf((int) id.number())));
                    live.remove((int) id.number());
                }
            }
            put(writer, suite.lines("replace.jsonl"), suite.schema());
            return DirectoryReader.open(writer);
        }
    }

    private void put(IndexWriter writer, List<JsonValue> records, Schema schema) throws IOException {
        for (JsonValue json : records) {
            int id = (int) json.get("id").number();
            Document document = new Document();
            document.add(new StringField("id", String.valueOf(id), Field.Store.YES));
            schema.fields()
                    .forEach((name, options) -> json.find(name).ifPresent(value -> {
                        boolean stemmed = options.tokenizer()
                                .orElse(schema.tokenizer())
                                .stemmer()
                                .isPresent();
                        for (String text : value.value() instanceof String one ? List.of(one) : value.texts()) {
                            document.add(new TextField(name, text, Field.Store.NO));
                            if (stemmed) {
                                document.add(new Field(UNSTEMMED, text, TERMS_ONLY));
                            }
                        }
                    }));
            schema.dynamicFields()
                    .forEach((family, options) -> json.get(family)
                            .members()
                            .forEach((name, value) -> document.add(
                                    new TextField(options.prefix() + name, value.text(), Field.Store.NO))));
            writer.updateDocument(new Term("id", String.valueOf(id)), document);
            live.put(id, json);
        }
    }

    private static DavitQueryParser parser(Schema schema, Analyzer analyzer) {
        DavitQueryParser.Builder parser =
                DavitQueryParser.builder(analyzer).syntax(schema.syntax()).defaultOperator(schema.defaultOperator());
        schema.fields().forEach((name, options) -> parser.fields(name + "^" + options.boost()));
        schema.dynamicFields().values().forEach(family -> parser.fields(family.prefix() + "*^" + family.boost()));
        if (schema.assumeFuzzy()) {
            parser.assumeFuzzy();
        }
        return (schema.liftiCompatible() ? parser.analyzeAs("Unspecified") : parser.unstemmedField(UNSTEMMED)).build();
    }

    /** A host multiplies by a document's boost in its own way, so here the test does. */
    private Map<Integer, Double> documentBoosts(Schema schema) {
        DocumentType type = schema.types().getOrDefault(DocumentType.DEFAULT_NAME, DocumentType.UNBOOSTED);
        Map<Integer, Double> boosts = new HashMap<>();
        addBoosts(type.freshness(), date -> Instant.parse(date.text()).getEpochSecond(), boosts);
        addBoosts(type.magnitude(), JsonValue::number, boosts);
        return boosts;
    }

    private void addBoosts(Optional<ValueBoost> rule, ToDoubleFunction<JsonValue> read, Map<Integer, Double> boosts) {
        Map<Integer, Double> values = new HashMap<>();
        live.forEach((id, json) -> rule.flatMap(ValueBoost::from)
                .flatMap(json::find)
                .ifPresent(value -> values.put(id, read.applyAsDouble(value))));
        DoubleSummaryStatistics range = values.values().stream().collect(Collectors.summarizingDouble(value -> value));
        values.forEach((id, value) -> boosts.merge(
                id,
                1
                        + (value - range.getMin())
                                / (range.getMax() - range.getMin())
                                * (rule.orElseThrow().multiplier() - 1),
                Double::sum));
    }

    private static void check(JsonValue wanted, IndexSearcher searcher, DavitQuery query, Map<Integer, Double> boosts)
            throws IOException {
        Map<Integer, Float> found = Searches.scores(searcher, query);
        Map<String, JsonValue> scores =
                wanted.find("scores").map(JsonValue::members).orElse(Map.of());
        List<Integer> keys = wanted.find("keys")
                .map(list -> list.elements().stream().map(key -> (int) key.number()))
                .orElse(scores.keySet().stream().map(Integer::valueOf))
                .toList();
        assertThat(found.keySet()).containsExactlyInAnyOrderElementsOf(keys);
        scores.forEach((key, score) -> assertThat(
                        found.get(Integer.valueOf(key)) * boosts.getOrDefault(Integer.valueOf(key), 1.0))
                .as("score of " + key)
                .isCloseTo(score.number(), within(2e-5 * score.number())));
        for (Map.Entry<String, JsonValue> hit :
                wanted.find("details").map(JsonValue::members).orElse(Map.of()).entrySet()) {
            checkPositions(
                    Searches.positions(searcher, query, Integer.parseInt(hit.getKey())),
                    hit.getValue().members());
        }
        if (wanted.find("plan").isPresent()) {
            Case.checkPlan(JsonValue.parse(query.plan(searcher).toJson()), wanted.get("plan"));
        }
    }

    private static void checkPositions(Map<String, List<Integer>> found, Map<String, JsonValue> wanted) {
        assertThat(found.keySet()).isEqualTo(wanted.keySet());
        wanted.forEach((field, details) -> assertThat(found.get(field))
                .as("positions in " + field)
                .hasSize((int) details.get("count").number())
                .startsWith(details.get("first").elements().stream()
                        .map(location -> (int) location.elements().get(0).number())
                        .toArray(Integer[]::new)));
    }
}
