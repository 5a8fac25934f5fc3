package dev.davit;

import dev.davit.error.QueryException;
import dev.davit.error.SearchTimeoutException;
import dev.davit.internal.Deadline;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.Unicode;
import dev.davit.query.Query;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import dev.davit.schema.ValueType;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query on one snapshot, or on several that were merged. Each method does only the work that its answer needs, and all
 * answers agree with one another whatever is written meanwhile. Immutable, and safe for use from many threads.
 *
 * <p>Hits come best first. Equal scores have no set order, but it is the same for every page of one snapshot.
 *
 * <p>The methods that return {@code Results} set options. In whatever order they are called, filters and predicates apply
 * first, then boosts, the minimum score, sorting and collapsing. One that names an unknown field or value, or a value of
 * the wrong type, throws {@link QueryException}. A function that is passed in may be called more than once for a
 * document, and must give the same answer each time.
 *
 * @param <K> the type of key
 */
public final class Results<K> {
    private final Ranking<K> ranking;
    private final @Nullable Duration timeLimit;

    /** The future whose cancelling stops the work. */
    private final @Nullable Future<?> caller;

    Results(Ranking<K> ranking, @Nullable Duration timeLimit, @Nullable Future<?> caller) {
        this.ranking = ranking;
        this.timeLimit = timeLimit;
        this.caller = caller;
    }

    /**
     * Joins searches, usually of different indexes. A key that several have is one hit: the one with the best score. Weight
     * a part with {@link #boost(double)}. The shortest of the parts' time limits holds for the whole.
     *
     * @throws IllegalArgumentException if a part is sorted by a value; sort the whole
     */
    public static <K> Results<K> mergeByBest(List<Results<K>> parts) {
        return merge(parts, false);
    }

    /** Joins searches as {@link #mergeByBest} does, but a key's score is the sum of all that it has. */
    public static <K> Results<K> mergeBySum(List<Results<K>> parts) {
        return merge(parts, true);
    }

    /** Looks for words only in these fields, unless the query names a field for them. */
    public Results<K> inFields(String... fields) {
        return inEachIndex(it -> it.choosing(
                (choice, catalog) -> choice.searching(
                        Stream.of(fields).map(catalog::storedName).collect(Collectors.toSet())),
                deadline()));
    }

    /** Gives a field a boost from 0 to 1e9, in place of the schema's. */
    public Results<K> boostField(String field, double boost) {
        requireBoost(boost);
        return inEachIndex(
                it -> it.choosing((choice, catalog) -> choice.boosting(catalog.storedName(field), boost), deadline()));
    }

    /** Keeps the hits that also match a query. It changes no score and locates no words. */
    public Results<K> filter(Query filter) {
        return inEachIndex(it -> it.filtered(filter));
    }

    /** Filters by a query in Davit's own syntax, whatever the syntax of the index. */
    public Results<K> filter(String filter) {
        return inEachIndex(it -> it.filtered(it.snapshot().parse(filter, "davit")));
    }

    /** Keeps the hits that have one of these keys. */
    public Results<K> onlyKeys(Collection<? extends K> keys) {
        return inEachIndex(it -> it.filtered(keys, false));
    }

    /** Drops the hits that have one of these keys. */
    public Results<K> withoutKeys(Collection<? extends K> keys) {
        return inEachIndex(it -> it.filtered(keys, true));
    }

    /** Keeps the hits that pass a test. A {@link #filter(Query) filter} is faster, where one can say the same. */
    public Results<K> where(Predicate<? super StoredDocument<K>> test) {
        return select(it -> it.where(test));
    }

    /** Multiplies every score by a number from 0 to 1e9. */
    public Results<K> boost(double factor) {
        requireBoost(factor);
        return select(it -> it.weighted(factor));
    }

    /** Multiplies each score by a number from 0 to 1e9. Any other throws {@link IllegalArgumentException} when it is met. */
    public Results<K> boost(ToDoubleFunction<? super StoredDocument<K>> factor) {
        return select(it -> it.boosted(factor));
    }

    /** Drops the hits that score less than this. */
    public Results<K> minScore(double score) {
        if (Double.isNaN(score)) {
            throw new IllegalArgumentException("a minimum score cannot be NaN");
        }
        return select(it -> it.from(score));
    }

    /**
     * Puts the hits with the lowest tag, number or date first, and those that have none last. A further sort orders the ties
     * of this one, and the score orders what ties remain.
     */
    public Results<K> sortBy(String value) {
        requireComparable(value);
        return select(it -> it.sortedBy(value, false));
    }

    /** Sorts as {@link #sortBy} does, but with the highest first. Those that have none are still last. */
    public Results<K> sortByDescending(String value) {
        requireComparable(value);
        return select(it -> it.sortedBy(value, true));
    }

    /**
     * Keeps only the first of the hits that share a tag, number or date. A hit with several goes by its lowest, and one with
     * none stands alone.
     */
    public Results<K> collapse(String value) {
        requireComparable(value);
        return select(it -> it.groupedBy(value));
    }

    /**
     * Returns these results with a time limit on each call, also on reading the details of their hits. A call that passes
     * it, while expanding a wildcard or fuzzy word too, throws {@link SearchTimeoutException}.
     */
    public Results<K> within(Duration limit) {
        return new Results<>(ranking, Deadline.requireLimit(limit), caller);
    }

    /** Returns the best hits, at most so many. */
    public Hits<K> top(int limit) {
        return page(0, limit);
    }

    /** Returns at most {@code limit} hits, after skipping the best {@code offset}. */
    public Hits<K> page(int offset, int limit) {
        if (offset < 0 || limit < 0) {
            throw new IllegalArgumentException(
                    "offset and limit cannot be negative, but are " + offset + " and " + limit);
        }
        return new Hits<>(
                new Page<>(limit == 0 ? List.of() : ranking.page(offset, limit, deadline()), timeLimit).hits());
    }

    /** Returns every hit. */
    public Hits<K> all() {
        return top(Integer.MAX_VALUE);
    }

    /** Returns the exact number of hits. */
    public int count() {
        return ranking.count(deadline());
    }

    /** Returns how many of all the hits have each tag of one name: the most frequent first, then in code point order. */
    public Map<String, Integer> tagCounts(String name) {
        ranking.snapshots().forEach(it -> it.catalog().values().require(name, ValueType.TAG));
        Map<String, Integer> counts = new HashMap<>();
        ranking.documents(deadline())
                .forEach((origin, documents) -> origin.snapshot()
                        .countTags(name, documents)
                        .forEach((tag, count) -> counts.merge(tag, count, Integer::sum)));
        Map<String, Integer> ordered = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry::getKey, Unicode::compare))
                .forEachOrdered(tag -> ordered.put(tag.getKey(), tag.getValue()));
        return Collections.unmodifiableMap(ordered);
    }

    /** Explains a document's score; empty if it is not a hit. */
    public Optional<Explanation> explain(K key) {
        return ranking.explain(key, deadline()).map(Ranking.Explained::explanation);
    }

    /** Runs the query step by step and returns what each step did. Only this call pays for a plan. */
    public Plan plan() {
        return ranking.plan(deadline());
    }

    /**
     * Reads these results on an executor, as in {@code async(pool, it -> it.top(10))}. Cancelling the future stops the
     * search, without interrupting its thread.
     */
    public <T> CompletableFuture<T> async(Executor executor, Function<? super Results<K>, ? extends T> reader) {
        CompletableFuture<T> future = new CompletableFuture<>();
        return future.completeAsync(() -> reader.apply(new Results<>(ranking, timeLimit, future)), executor);
    }

    private static <K> Results<K> merge(List<Results<K>> parts, boolean sums) {
        List<Ranking<K>> rankings = parts.stream().map(part -> part.ranking).toList();
        if (rankings.stream()
                .anyMatch(part -> part instanceof SelectedRanking<K> selected
                        && !selected.selection().order().isByScore())) {
            throw new IllegalArgumentException("results are merged by score; sort the merged results, not their parts");
        }
        Optional<Duration> shortest = parts.stream()
                .map(part -> part.timeLimit)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
        return new Results<>(new MergedRanking<>(rankings, sums), shortest.orElse(null), null);
    }

    private static void requireBoost(double boost) {
        if (!Limits.isBoost(boost)) {
            throw Limits.notABoost("a boost", boost);
        }
    }

    private void requireComparable(String value) {
        Stream<ValueType> types = ranking.snapshots()
                .map(it -> it.catalog().values().requireComparable(value, 0).type());
        if (types.distinct().count() > 1) {
            throw new QueryException("the value " + Names.quote(value) + " does not have one type in all the indexes");
        }
    }

    private Results<K> inEachIndex(UnaryOperator<IndexSearch<K>> change) {
        return new Results<>(ranking.inEachIndex(change), timeLimit, caller);
    }

    private Results<K> select(UnaryOperator<Selection<K>> change) {
        return new Results<>(
                ranking instanceof SelectedRanking<K> selected
                        ? new SelectedRanking<>(selected.source(), change.apply(selected.selection()))
                        : new SelectedRanking<>(ranking, change.apply(Selection.everything())),
                timeLimit,
                caller);
    }

    private Deadline deadline() {
        Deadline deadline = Deadline.after(timeLimit, caller);
        deadline.check();
        return deadline;
    }
}
