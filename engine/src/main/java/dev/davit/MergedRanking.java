package dev.davit;

import dev.davit.internal.Deadline;
import dev.davit.internal.plan.Plans;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The hits of several rankings by score, with one hit for each key: the best, or the first of the best.
 *
 * @param sums whether that hit gets the sum of its key's scores, and not just its own
 */
record MergedRanking<K>(List<Ranking<K>> parts, boolean sums) implements Ranking<K> {
    /** What has been seen of one key. */
    private record Tally<K>(Candidate<K> best, double sum) {
        Tally<K> plus(Candidate<K> hit) {
            return new Tally<>(hit.score() > best.score() ? hit : best, sum + hit.score());
        }
    }

    @Override
    public List<Candidate<K>> page(int offset, int limit, Deadline deadline) {
        // A hit that is among the best of all is among the best of its own part. A sum can come from anywhere.
        Stream<Candidate<K>> hits = sums
                ? merge((part, action) -> part.forEach(action, deadline))
                : merge((part, action) ->
                        part.page(0, Ranking.depth(offset, limit), deadline).forEach(action));
        return hits.sorted(Comparator.<Candidate<K>>comparingDouble(Candidate::score)
                        .reversed())
                .skip(offset)
                .limit(limit)
                .toList();
    }

    @Override
    public void forEach(Consumer<Candidate<K>> action, Deadline deadline) {
        merge((part, each) -> part.forEach(each, deadline)).forEachOrdered(action);
    }

    @Override
    public Optional<Explained<K>> explain(K key, Deadline deadline) {
        List<Explained<K>> found = parts.stream()
                .flatMap(part -> part.explain(key, deadline).stream())
                .toList();
        Map<K, Tally<K>> tallies = new LinkedHashMap<>();
        found.forEach(each -> add(tallies, each.hit()));
        return tallies.values().stream()
                .findFirst()
                .map(this::hit)
                .map(hit -> new Explained<>(
                        hit,
                        new Explanation(
                                hit.score(),
                                (sums ? "sum" : "best") + " of the merged results",
                                found.stream().map(Explained::explanation).toList())));
    }

    @Override
    public Plan plan(Deadline deadline) {
        return Plans.above(
                parts.stream().map(part -> part.plan(deadline)).toList(),
                Plan.Kind.MERGE,
                sums ? "sum" : "best",
                () -> count(deadline));
    }

    @Override
    public Ranking<K> inEachIndex(UnaryOperator<IndexSearch<K>> change) {
        return new MergedRanking<>(
                parts.stream().map(part -> part.inEachIndex(change)).toList(), sums);
    }

    @Override
    public Stream<Snapshot<K>> snapshots() {
        return parts.stream().flatMap(Ranking::snapshots);
    }

    private Stream<Candidate<K>> merge(BiConsumer<Ranking<K>, Consumer<Candidate<K>>> hitsOfPart) {
        Map<K, Tally<K>> tallies = new LinkedHashMap<>();
        parts.forEach(part -> hitsOfPart.accept(part, hit -> add(tallies, hit)));
        return tallies.values().stream().map(this::hit);
    }

    /** A key stands where its best hit arrived, which does not depend on how many of the others were seen. */
    private void add(Map<K, Tally<K>> tallies, Candidate<K> hit) {
        K key = hit.document().key();
        Tally<K> earlier = tallies.get(key);
        if (earlier != null && hit.score() > earlier.best.score()) {
            tallies.remove(key);
        }
        tallies.put(key, earlier == null ? new Tally<>(hit, hit.score()) : earlier.plus(hit));
    }

    private Candidate<K> hit(Tally<K> tally) {
        return sums ? tally.best.withScore(tally.sum) : tally.best;
    }
}
