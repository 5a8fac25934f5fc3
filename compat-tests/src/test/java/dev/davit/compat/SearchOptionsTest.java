package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Hits;
import dev.davit.IndexBuilder;
import dev.davit.Results;
import dev.davit.StoredDocument;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.QueryException;
import dev.davit.error.SearchTimeoutException;
import dev.davit.query.Query;
import dev.davit.result.FieldMatch;
import dev.davit.result.Plan;
import dev.davit.result.StringSimilarity;
import dev.davit.schema.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The options of one search, with the examples of {@code docs/filtering.md}. */
class SearchOptionsTest extends OnEachBackend {
    private FullTextIndex<Integer> index;

    @BeforeEach
    void fill() {
        IndexBuilder<Integer> builder = backend.builder();
        builder.value("genre", ValueType.TAG).value("price", ValueType.NUMBER).storeAll();
        index = open(builder);
        index.addAll(List.of(
                Document.of(1)
                        .field("title", "The Old Ship")
                        .tag("genre", "sea")
                        .number("price", 12),
                Document.of(2)
                        .field("title", "Ship of Thieves")
                        .tag("genre", "sea", "crime")
                        .number("price", 8),
                Document.of(3)
                        .field("title", "Harbour")
                        .field("body", "A ship sinks")
                        .tag("genre", "crime")));
    }

    @Test
    void theManualsExamples() {
        StoredDocument<Integer> book = index.get(2).orElseThrow();
        assertThat(book.tags("genre")).containsExactly("crime", "sea");
        assertThat(book.fields().get("title")).containsExactly("Ship of Thieves");

        Query cheap = Query.tag("genre", "sea").and(Query.range("price").below(10));
        assertThat(index.search("ship").filter(cheap).top(10).keys()).containsExactly(2);

        Results<Integer> results = index.search("ship").withoutKeys(Set.of(3)).sortBy("price");
        assertThat(results.top(10).keys()).containsExactly(2, 1);
        assertThat(results.tagCounts("genre")).containsExactly(entry("sea", 2), entry("crime", 1));

        Hits<Integer> hits =
                index.search("ship").top(50).rerank("ship of theives", StringSimilarity.JARO_WINKLER, "title");
        assertThat(hits.get(0).key()).isEqualTo(2);

        Executor pool = Runnable::run;
        CompletableFuture<Hits<Integer>> found = index.addAllAsync(
                        List.of(Document.of(4).field("title", "Wreck")), pool)
                .thenCompose(done -> index.search("wreck").async(pool, it -> it.top(10)));
        assertThat(found.join().keys()).containsExactly(4);

        index.append(Document.of(3).field("body", "and is raised").tag("genre", "sea"));
        assertThat(index.search("sinks raised genre==sea").top(10).keys()).containsExactly(3);
    }

    @Test
    void severalIndexesAreSearchedAsOne() {
        FullTextIndex<Integer> reviews = indexOf("dull", "no plot", "the ship is the hero", "a ship");
        Results<Integer> both = Results.mergeBySum(
                List.of(index.search("ship").filter("genre==crime").boost(2), reviews.search("ship")));
        assertThat(both.all().keys()).containsExactlyInAnyOrder(2, 3, 4);
        assertThat(both.withoutKeys(List.of(3)).count()).isEqualTo(2);
        Hit<Integer> fourth = both.onlyKeys(List.of(4)).top(1).get(0);
        assertThat(fourth.fields()).containsOnlyKeys("Unspecified");
        assertThat(both.explain(3).orElseThrow().details()).hasSize(2);

        Plan.Step root = both.plan().root();
        assertThat(root.kind()).isEqualTo(Plan.Kind.MERGE);
        assertThat(root.children()).extracting(Plan.Step::executionOrder).containsExactly(3, 4);
        assertThat(root.executionOrder()).isEqualTo(5);
    }

    @Test
    void whatCannotBeMergedIsRefused() {
        FullTextIndex<Integer> other = open(backend.builder().value("genre", ValueType.NUMBER));
        Results<Integer> both = Results.mergeByBest(List.of(index.search("ship"), other.search("ship")));
        assertThatThrownBy(() -> both.sortBy("genre")).hasMessageContaining("one type");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Results.mergeByBest(List.of(index.search("ship").sortBy("price"))));
        assertThatThrownBy(Results.mergeByBest(List.of(both, both.within(Duration.ZERO)))::count)
                .isInstanceOf(SearchTimeoutException.class);
    }

    @Test
    void wordsAreLookedForInTheChosenFieldsUnlessTheyNameAnother() {
        Hit<Integer> hit = index.search("ship").inFields("BODY").all().get(0);
        assertThat(index.search("ship").inFields("BODY").count()).isEqualTo(1);
        assertThat(hit.score()).isEqualTo(best(index, "body=ship").score());
        assertThat(index.search("ship title=harbour").inFields("body").count()).isEqualTo(1);
        assertThat(index.search("ship").filter("harbour").inFields("body").count())
                .isEqualTo(1);
        assertThat(index.search("ship").inFields().count()).isZero();
    }

    @Test
    void aSearchBoxDecidesByTheChosenFields() {
        index.add(Document.of(4).field("body", "thieves thieve"));
        Results<Integer> box = index.snapshot().search("thieve ", "box");
        assertThat(box.top(1).keys()).containsExactly(4);
        assertThat(box.inFields("title").all().keys()).containsExactly(2);
    }

    @Test
    void aTimeLimitHoldsForParsingToo() {
        assertThatThrownBy(() -> index.snapshot().search("ship", "box", Duration.ZERO))
                .isInstanceOf(SearchTimeoutException.class);
        Results<Integer> parsed = index.snapshot().search("ship", "davit", Duration.ZERO);
        assertThatThrownBy(parsed::count).isInstanceOf(SearchTimeoutException.class);
    }

    @Test
    void aFieldsBoostReplacesTheSchemas() {
        FullTextIndex<Integer> boosted =
                open(backend.builder().field("title", f -> f.boost(2)).field("body"));
        boosted.add(Document.of(1).field("title", "ship").field("body", "ship"));
        for (String query : List.of("ship", "title=ship | body=sh*")) {
            Hit<Integer> hit =
                    boosted.search(query).boostField("Title", 5).top(1).get(0);
            assertThat(hit.fields().get("title").score())
                    .isCloseTo(5 * hit.fields().get("body").score(), within(1e-5));
            assertThat(hit.score()).isCloseTo(2 * best(boosted, query).score(), within(1e-5));
        }
    }

    @Test
    void theFieldsOfABoostedHitAddUpToItsScore() {
        Hit<Integer> hit = index.search("ship")
                .boost(it -> it.key() == 3 ? 100 : 1)
                .boost(0.5)
                .top(1)
                .get(0);
        assertThat(hit.key()).isEqualTo(3);
        assertThat(hit.fields().values().stream().mapToDouble(FieldMatch::score).sum())
                .isCloseTo(hit.score(), within(1e-5));
    }

    @Test
    void aFilterLocatesNoWordsAndIgnoresTheSyntaxOfTheIndex() {
        FullTextIndex<Integer> box = indexOf(backend.builder().syntax("box"), "old ship", "new ship", "red ship");
        Hits<Integer> hits = box.search("ship").filter("old | new").all();
        assertThat(hits.keys()).containsExactly(1, 2);
        assertThat(hits.get(0).fields().get("Unspecified").locations()).hasSize(1);
    }

    @Test
    void aHitsOwnScoreIsEnoughForTheMinimum() {
        Hit<Integer> best = best(index, "old | ship");
        Results<Integer> results = index.search("old | ship").minScore(best.score());
        assertThat(results.all().keys()).containsExactly(1);
        assertThat(results.explain(1)).isPresent();
        assertThat(results.plan().root().kind()).isEqualTo(Plan.Kind.SELECT);
    }

    @Test
    void moreKeysThanLuceneAllowsClauses() {
        List<Integer> keys = IntStream.range(2, 50_000).boxed().toList();
        assertThat(index.search("ship").withoutKeys(keys).all().keys()).containsExactly(1);
        assertThat(index.search("ship").onlyKeys(keys).count()).isEqualTo(2);
        assertThat(index.search("ship").onlyKeys(List.of()).count()).isZero();
    }

    @Test
    void aBadOptionIsRefusedAtItsCall() {
        Results<Integer> results = index.search("ship");
        List<Runnable> unknown = List.of(
                () -> results.inFields("titel"),
                () -> results.boostField("titel", 2),
                () -> results.sortBy("title"),
                () -> results.collapse("colour"),
                () -> results.filter("price==["),
                () -> results.tagCounts("price"));
        unknown.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(QueryException.class));
        List<Runnable> illegal = List.of(
                () -> results.boost(-1), () -> results.boostField("title", 1e10), () -> results.minScore(Double.NaN));
        illegal.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call::run));
        assertThatIllegalArgumentException()
                .isThrownBy(results.boost(it -> it.key() == 2 ? Double.NaN : 1)::all)
                .withMessageContaining("document 2");
    }

    @Test
    void rerankingNeedsTheText() {
        Hits<Integer> hits = indexOf("ship", "ship ahoy").search("ship").all();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hits.rerank("ship", StringSimilarity.JACCARD, "Unspecified"))
                .withMessageContaining("not stored");
        assertThat(hits.rerank("b", StringSimilarity.LEVENSHTEIN, hit -> List.of("a", "abc".substring(hit.key() - 1)))
                        .keys())
                .containsExactly(2, 1);
    }

    @Test
    void theCacheIsNeverStale() {
        FullTextIndex<Integer> cached = indexOf(backend.builder().cache(100), "ship", "old ship");
        Results<Integer> before = cached.search("ship");
        double score = before.top(1).get(0).score();
        assertThat(before.count()).isEqualTo(2);
        cached.add(3, "storm");
        assertThat(best(cached, "ship").score()).isGreaterThan(score);
        cached.remove(1);
        assertThat(cached.search("ship").top(1).keys()).containsExactly(2);
        assertThat(cached.search("ship").count()).isEqualTo(1);
        assertThat(before.top(1).keys()).containsExactly(1);
    }
}
