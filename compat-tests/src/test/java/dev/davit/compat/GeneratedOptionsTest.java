package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Hits;
import dev.davit.Results;
import dev.davit.StoredDocument;
import dev.davit.compat.support.CustomCode;
import dev.davit.compat.support.Generator;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.query.Query;
import dev.davit.schema.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any mix of options gives what plain list operations make of all the hits of a search without options. */
class GeneratedOptionsTest extends OnEachBackend {
    private static final int KEYS = 120;
    private static final List<String> VALUES = List.of("colour", "size", "made");
    private static final Comparator<Row> BY_SCORE = Comparator.comparingDouble(row -> -row.score);

    private Generator generator;

    private record Row(StoredDocument<Integer> document, double score) {}

    /** Results, and the rows that they should have. */
    private record Pair(Results<Integer> results, List<Row> rows, List<String> steps) {}

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("davit.seeds", 6) / 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void optionsAreListOperations(int seed) {
        generator = new Generator(seed);
        Schema schema = generator.schema();
        FullTextIndex<Integer> first = index(schema.withCacheSize(seed % 2 * 300));
        FullTextIndex<Integer> second = index(schema);
        int withHits = 0;
        for (int round = 0; round < 40; round++) {
            Query query = generator.query(1).or(generator.query(0));
            Pair pair = round % 3 > 0 ? search(first, query) : merge(search(first, query), search(second, query));
            List<Function<Row, Object>> sortValues = new ArrayList<>();
            pair = arrange(scale(pair), sortValues);
            try {
                compare(pair.results, pair.rows, sortValues);
            } catch (AssertionError e) {
                throw new AssertionError(query + " " + pair.steps + "\n" + e.getMessage(), e);
            }
            withHits += pair.rows.isEmpty() ? 0 : 1;
        }
        assertThat(withHits).isGreaterThan(15);
    }

    private FullTextIndex<Integer> index(Schema schema) {
        FullTextIndex<Integer> index = open(CustomCode.define(backend.builder().schema(schema)));
        index.add(generator.everyField(-1));
        for (int commit = 0; commit < 2; commit++) {
            index.addAll(IntStream.range(0, 70)
                    .mapToObj(i -> generator.document(generator.below(KEYS), 5))
                    .toList());
        }
        return index;
    }

    private Pair search(FullTextIndex<Integer> index, Query query) {
        Results<Integer> results = index.search(query);
        List<Row> rows = results.all().stream()
                .map(hit -> new Row(hit.document(), hit.score()))
                .toList();
        Pair pair = new Pair(results, rows, new ArrayList<>());
        if (oneIn(3)) {
            Query filter = oneIn(2) ? generator.filter() : generator.query(1);
            Set<Integer> passing = Set.copyOf(index.search(filter).all().keys());
            pair = keep(pair, "filter " + filter, pair.results.filter(filter), it -> passing.contains(it.key()));
        }
        Set<Integer> keys =
                IntStream.range(0, 60).mapToObj(i -> generator.below(KEYS)).collect(Collectors.toSet());
        return switch (generator.below(6)) {
            case 0 -> keep(pair, "only", pair.results.onlyKeys(keys), it -> keys.contains(it.key()));
            case 1 -> keep(pair, "without", pair.results.withoutKeys(keys), it -> !keys.contains(it.key()));
            default -> pair;
        };
    }

    /** Makes the second part's scores differ from the first's, so that it is clear whose document a key stands for. */
    private Pair merge(Pair first, Pair unweighted) {
        Pair second = times(unweighted, "weight", unweighted.results.boost(1.37), it -> 1.37);
        boolean sums = oneIn(2);
        Map<Integer, Row> byKey = new HashMap<>();
        for (Pair part : List.of(first, second)) {
            part.rows.forEach(row -> byKey.merge(
                    row.document.key(),
                    row,
                    (a, b) -> new Row(
                            (b.score > a.score ? b : a).document,
                            sums ? a.score + b.score : Math.max(a.score, b.score))));
        }
        first.steps.add((sums ? "sum with " : "best with ") + second.steps);
        List<Results<Integer>> parts = List.of(first.results, second.results);
        return new Pair(
                sums ? Results.mergeBySum(parts) : Results.mergeByBest(parts),
                List.copyOf(byKey.values()),
                first.steps);
    }

    private Pair scale(Pair start) {
        Pair pair = start;
        if (oneIn(3)) {
            int rarity = oneIn(2) ? 2 : 15;
            Predicate<StoredDocument<Integer>> test = it -> it.key() % rarity == 0;
            pair = keep(pair, "where", pair.results.where(test), test);
        }
        if (oneIn(4)) {
            ToDoubleFunction<StoredDocument<Integer>> boost =
                    it -> it.numbers("size").size() * 1.5;
            pair = times(pair, "boost", pair.results.boost(boost), boost);
        }
        if (oneIn(4)) {
            double weight = oneIn(4) ? 0 : 0.3;
            pair = times(pair, "weight " + weight, pair.results.boost(weight), it -> weight);
        }
        if (oneIn(3) && !pair.rows.isEmpty()) {
            double least = pair.rows.get(generator.below(pair.rows.size())).score * 0.97531;
            pair.steps.add("minScore");
            return new Pair(
                    pair.results.minScore(least),
                    pair.rows.stream().filter(row -> row.score >= least).toList(),
                    pair.steps);
        }
        return pair;
    }

    private Pair arrange(Pair pair, List<Function<Row, Object>> sortValues) {
        Results<Integer> results = pair.results;
        Comparator<Row> order = Comparator.comparingInt(row -> 0);
        while (oneIn(3)) {
            String name = VALUES.get(generator.below(3));
            boolean descending = oneIn(2);
            Comparator<Object> ascending = GeneratedOptionsTest::compareValues;
            Comparator<Object> direction = descending ? ascending.reversed() : ascending;
            Function<Row, Object> value =
                    row -> row.document.values(name).stream().min(direction).orElse(null);
            sortValues.add(value);
            order = order.thenComparing(value, Comparator.nullsLast(direction));
            results = descending ? results.sortByDescending(name) : results.sortBy(name);
            pair.steps.add("sort " + name + " " + descending);
        }
        List<Row> rows = new ArrayList<>(
                pair.rows.stream().sorted(order.thenComparing(BY_SCORE)).toList());
        if (oneIn(3)) {
            String name = VALUES.get(generator.below(3));
            results = results.collapse(name);
            pair.steps.add("collapse " + name);
            // Any of a group's equally good hits may lead it, so ties go to the one that was chosen.
            Set<Integer> chosen = Set.copyOf(results.all().keys());
            rows.sort(order.thenComparing(BY_SCORE).thenComparing(row -> !chosen.contains(row.document.key())));
            Set<Object> seen = new HashSet<>();
            rows.removeIf(row -> row.document.values(name).stream().limit(1).anyMatch(group -> !seen.add(group)));
        }
        return new Pair(results, rows, pair.steps);
    }

    private void compare(Results<Integer> results, List<Row> rows, List<Function<Row, Object>> sortValues) {
        Hits<Integer> all = results.all();
        Map<Integer, Row> byKey = rows.stream().collect(Collectors.toMap(row -> row.document.key(), row -> row));
        assertThat(all.keys().stream().sorted().toList())
                .isEqualTo(byKey.keySet().stream().sorted().toList());
        for (int rank = 0; rank < rows.size(); rank++) {
            Hit<Integer> hit = all.get(rank);
            assertClose(hit.score(), byKey.get(hit.key()).score);
            assertClose(hit.score(), rows.get(rank).score);
            for (Function<Row, Object> value : sortValues) {
                assertThat(value.apply(byKey.get(hit.key()))).isEqualTo(value.apply(rows.get(rank)));
            }
        }
        for (int offset : new int[] {0, 2, 4, 20}) {
            assertThat(results.page(offset, 2).keys())
                    .isEqualTo(all.keys().stream().skip(offset).limit(2).toList());
        }
        assertThat(results.count()).isEqualTo(rows.size());
        assertThat(results.plan().root().resultingDocumentCount()).isEqualTo(rows.size());
        assertThat(results.tagCounts("colour"))
                .isEqualTo(rows.stream()
                        .flatMap(row -> row.document.tags("colour").stream())
                        .collect(Collectors.toMap(tag -> tag, tag -> 1, Integer::sum)));
        int key = generator.below(KEYS);
        assertThat(results.explain(key).isPresent()).isEqualTo(byKey.containsKey(key));
        results.explain(key).ifPresent(explanation -> assertClose(explanation.value(), byKey.get(key).score));
    }

    private static Pair keep(Pair pair, String step, Results<Integer> next, Predicate<StoredDocument<Integer>> test) {
        pair.steps.add(step);
        return new Pair(
                next, pair.rows.stream().filter(row -> test.test(row.document)).toList(), pair.steps);
    }

    private static Pair times(
            Pair pair, String step, Results<Integer> next, ToDoubleFunction<StoredDocument<Integer>> boost) {
        pair.steps.add(step);
        return new Pair(
                next,
                pair.rows.stream()
                        .map(row -> new Row(row.document, row.score * boost.applyAsDouble(row.document)))
                        .toList(),
                pair.steps);
    }

    private static int compareValues(Object a, Object b) {
        if (a instanceof String tag) {
            return Arrays.compare(
                    tag.codePoints().toArray(), ((String) b).codePoints().toArray());
        }
        return a instanceof Instant date ? date.compareTo((Instant) b) : ((Double) a).compareTo((Double) b);
    }

    private static void assertClose(double found, double wanted) {
        assertThat(found).isCloseTo(wanted, within(1e-5 * wanted));
    }

    private boolean oneIn(int chances) {
        return generator.below(chances) == 0;
    }
}
