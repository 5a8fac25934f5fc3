package dev.davit;

import dev.davit.error.SearchTimeoutException;
import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Search;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.internal.plan.PlanSource;
import dev.davit.internal.plan.Planner;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A query on one snapshot. Each method does only the work that its answer needs, and all answers agree with one another
 * whatever is written meanwhile. Immutable, and safe for use from many threads.
 *
 * <p>Hits come best first. Equal scores have no set order, but it is the same for every page of one snapshot.
 *
 * @param <K> the type of key
 */
public final class Results<K> {
    private final Snapshot<K> snapshot;
    private final Node query;
    private final Search search;
    private final @Nullable Duration timeLimit;

    Results(Snapshot<K> snapshot, Node query, Search search, @Nullable Duration timeLimit) {
        this.snapshot = snapshot;
        this.query = query;
        this.search = search;
        this.timeLimit = timeLimit;
    }

    /**
     * Returns these results with a time limit on each call, also on reading the details of their hits. A call that passes
     * it, while expanding a wildcard or fuzzy word too, throws {@link SearchTimeoutException}.
     */
    public Results<K> within(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("a time limit cannot be negative");
        }
        return new Results<>(snapshot, query, search, limit);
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
        Page<K> page = new Page<>(this, limit == 0 ? List.of() : run(deadline -> search.page(offset, limit, deadline)));
        return new Hits<>(page.hits());
    }

    /** Returns every hit. */
    public Hits<K> all() {
        return top(Integer.MAX_VALUE);
    }

    /** Returns the exact number of hits. */
    public int count() {
        return run(search::count);
    }

    /** Explains a document's score; empty if it is not a hit. */
    public Optional<Explanation> explain(K key) {
        int document = snapshot.find(key);
        return Optional.ofNullable(
                        document < 0 ? null : describe(new int[] {document}).get(document))
                .map(description -> ScoreExplainer.explain(description, snapshot));
    }

    /** Runs the query step by step and returns what each step did. Only this call pays for a plan. */
    public Plan plan() {
        return run(deadline -> snapshot.use(view -> Planner.run(
                query,
                new PlanSource() {
                    @Override
                    public BitSet matching(Node part, @Nullable BitSet within) {
                        deadline.check();
                        return search.matching(part, within, deadline);
                    }

                    @Override
                    public double share(Target target, String term) {
                        return view.documentFrequency(term) / (double) Math.max(1, view.size());
                    }
                },
                search.backendQuery(deadline))));
    }

    Snapshot<K> snapshot() {
        return snapshot;
    }

    Map<Integer, Search.Description> describe(int[] documents) {
        return run(deadline -> search.describe(documents, deadline));
    }

    private <T> T run(Function<Deadline, T> call) {
        Deadline deadline = Deadline.after(timeLimit);
        deadline.check();
        return snapshot.use(view -> call.apply(deadline));
    }
}
