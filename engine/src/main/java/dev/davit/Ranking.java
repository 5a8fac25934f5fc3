package dev.davit;

import dev.davit.internal.Deadline;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The hits behind {@link Results}. An {@link IndexSearch} has those of one backend, a {@link SelectedRanking} drops, boosts
 * and sorts those of another ranking, and a {@link MergedRanking} joins several. Immutable.
 */
interface Ranking<K> {
    /** One hit, with the account of its score. */
    record Explained<K>(Candidate<K> hit, Explanation explanation) {}

    /** Returns a page of the hits. Ties are in the order of {@link #forEach}, so that every way to a page agrees. */
    List<Candidate<K>> page(int offset, int limit, Deadline deadline);

    /** Gives every hit, in an order that never changes and in which values are quick to read. */
    void forEach(Consumer<Candidate<K>> action, Deadline deadline);

    Optional<Explained<K>> explain(K key, Deadline deadline);

    Plan plan(Deadline deadline);

    /** Returns this ranking with the search of each index changed. */
    Ranking<K> inEachIndex(UnaryOperator<IndexSearch<K>> change);

    Stream<Snapshot<K>> snapshots();

    default int count(Deadline deadline) {
        int[] count = {0};
        forEach(hit -> count[0]++, deadline);
        return count[0];
    }

    /** Returns the numbers of the hits, by the search that found them. */
    default Map<IndexSearch<K>, BitSet> documents(Deadline deadline) {
        Map<IndexSearch<K>, BitSet> documents = new HashMap<>();
        forEach(
                hit -> documents
                        .computeIfAbsent(hit.origin(), unused -> new BitSet())
                        .set(hit.document().number()),
                deadline);
        return documents;
    }

    /** Returns how many hits must be ranked to fill a page. */
    static int depth(int offset, int limit) {
        return (int) Math.min((long) offset + limit, Integer.MAX_VALUE);
    }
}
