package dev.davit.compat.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.davit.Hit;
import dev.davit.Hits;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.query.Query;
import dev.davit.result.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Asserts that a snapshot answers as another does, in all that a program can see. */
public final class SameAnswers {
    private static final double TOLERANCE = 1e-5;
    private static final int HITS_WITH_DETAILS = 64;
    private static final int PAGE_SIZE = 7;

    private SameAnswers() {}

    /** Compares fields, terms, and what is kept of the documents with the given keys. */
    public static <K> void assertSameContents(Snapshot<K> found, Snapshot<K> wanted, Iterable<K> keys) {
        assertThat(found.size()).as("size").isEqualTo(wanted.size());
        assertThat(found.fields()).containsExactlyInAnyOrderElementsOf(wanted.fields());
        assertThat(terms(found)).isEqualTo(terms(wanted));
        for (K key : keys) {
            assertThat(found.fieldLengths(key)).as("lengths of %s", key).isEqualTo(wanted.fieldLengths(key));
            assertThat(kept(found, key)).as("text and values of %s", key).isEqualTo(kept(wanted, key));
        }
    }

    /** Returns a document's stored text, and then each of its values as text. */
    public static <K> Optional<List<Object>> kept(Snapshot<K> snapshot, K key) {
        return snapshot.get(key)
                .map(document -> List.of(
                        document.fields(),
                        snapshot.schema().values().keySet().stream()
                                .map(name -> name + "=" + document.values(name))
                                .toList()));
    }

    /** Compares hits, scores, locations, counts, the top, pages, explanations and plans. Returns the number of hits. */
    public static <K> int assertSameResults(Snapshot<K> found, Snapshot<K> wanted, Query query) {
        try {
            return compare(found.search(query), wanted.search(query));
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(query + "\n" + e + "\nunder " + wanted.schema(), e);
        }
    }

    /** Returns a plan as JSON without its times. */
    public static String untimed(Plan plan) {
        return plan.toJson().replaceAll("\"(in|ex)clusiveMicros\":\\d+,", "");
    }

    private static <K> int compare(Results<K> found, Results<K> wanted) {
        Hits<K> ranked = wanted.all();
        Map<K, Hit<K>> byKey = ranked.stream().collect(Collectors.toMap(Hit::key, Function.identity()));
        Hits<K> all = found.all();
        assertThat(all.size()).as("number of hits").isEqualTo(ranked.size());
        assertThat(found.count()).as("count").isEqualTo(ranked.size());
        assertRanking("all", all, ranked, byKey);
        for (int limit : new int[] {1, 10}) {
            Hits<K> top = found.top(limit);
            assertThat(top).as("top %d", limit).hasSize(Math.min(limit, ranked.size()));
            assertRanking("top " + limit, top, ranked, byKey);
        }
        List<K> paged = new ArrayList<>();
        for (int page = 0; page < 3; page++) {
            paged.addAll(found.page(page * PAGE_SIZE, PAGE_SIZE).keys());
        }
        assertThat(paged).as("pages").isEqualTo(all.keys().subList(0, Math.min(3 * PAGE_SIZE, all.size())));
        all.stream().limit(HITS_WITH_DETAILS).forEach(hit -> assertDetails(hit, byKey.get(hit.key())));
        if (!all.isEmpty()) {
            Hit<K> last = all.get(all.size() - 1);
            assertClose("explanation", found.explain(last.key()).orElseThrow().value(), last.score());
        }
        Plan plan = found.plan();
        assertThat(plan.root().resultingDocumentCount()).as("plan's count").isEqualTo(ranked.size());
        assertThat(untimed(plan)).as("plan").isEqualTo(untimed(wanted.plan()));
        return ranked.size();
    }

    private static <K> void assertRanking(String what, Hits<K> found, Hits<K> ranked, Map<K, Hit<K>> byKey) {
        assertThat(found.keys().stream().distinct().count())
                .as(what + ": distinct keys")
                .isEqualTo(found.size());
        for (int rank = 0; rank < found.size(); rank++) {
            Hit<K> hit = found.get(rank);
            if (!byKey.containsKey(hit.key())) {
                throw new AssertionError(what + ": " + hit + " should be no hit");
            }
            assertClose(
                    what + ": score of a key", hit.score(), byKey.get(hit.key()).score());
            assertClose(
                    what + ": score at a rank", hit.score(), ranked.get(rank).score());
        }
    }

    private static <K> void assertDetails(Hit<K> found, Hit<K> wanted) {
        assertThat(found.fields().keySet())
                .as("fields of %s", found)
                .isEqualTo(wanted.fields().keySet());
        found.fields().forEach((name, field) -> {
            assertClose(
                    "score in " + name, field.score(), wanted.fields().get(name).score());
            assertThat(field.locations())
                    .as("locations of %s in %s", found, name)
                    .isEqualTo(wanted.fields().get(name).locations());
        });
    }

    private static List<String> terms(Snapshot<?> snapshot) {
        return snapshot.terms()
                .terms()
                .map(term -> term + " " + snapshot.terms().then(term).documentCount())
                .toList();
    }

    private static void assertClose(String what, double found, double wanted) {
        if (found != wanted) {
            assertThat(found).as(what).isCloseTo(wanted, within(TOLERANCE * wanted));
        }
    }
}
