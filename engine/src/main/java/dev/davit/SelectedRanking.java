package dev.davit;

import dev.davit.HitOrder.Placed;
import dev.davit.internal.Deadline;
import dev.davit.internal.plan.Plans;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The hits of another ranking, after a {@link Selection}. */
record SelectedRanking<K>(Ranking<K> source, Selection<K> selection) implements Ranking<K> {
    /** A selection that only drops hits is first tried on this many times the hits that are wanted. */
    private static final int MARGIN = 8;

    /** Beyond this, ranking first saves little, and reading values out of order costs more. */
    private static final int LONGEST_TRY = 4096;

    /** Some hits, given one by one. */
    private interface Feed<K> {
        void forEach(Consumer<Candidate<K>> action);
    }

    @Override
    public List<Candidate<K>> page(int offset, int limit, Deadline deadline) {
        if (selection.keepsOrder() && !selection.drops()) {
            return source.page(offset, limit, deadline).stream()
                    .map(hit -> hit.times(selection.weight()))
                    .toList();
        }
        List<Candidate<K>> top = top(Ranking.depth(offset, limit), deadline);
        return top.subList(Math.min(offset, top.size()), top.size());
    }

    @Override
    public int count(Deadline deadline) {
        return selection.drops() ? Ranking.super.count(deadline) : source.count(deadline);
    }

    @Override
    public Map<IndexSearch<K>, BitSet> documents(Deadline deadline) {
        return selection.drops() ? Ranking.super.documents(deadline) : source.documents(deadline);
    }

    @Override
    public void forEach(Consumer<Candidate<K>> action, Deadline deadline) {
        select(each -> source.forEach(each, deadline), placed -> action.accept(placed.hit), deadline);
    }

    @Override
    public Optional<Explained<K>> explain(K key, Deadline deadline) {
        return source.explain(key, deadline)
                .flatMap(before -> Optional.ofNullable(selection.judge(before.hit()))
                        .filter(hit -> selection.group() == null || leadsItsGroup(hit, deadline))
                        .map(hit -> new Explained<>(hit, boosted(before, hit))));
    }

    @Override
    public Plan plan(Deadline deadline) {
        return selection.drops()
                ? Plans.above(List.of(source.plan(deadline)), Plan.Kind.SELECT, null, () -> count(deadline))
                : source.plan(deadline);
    }

    @Override
    public Ranking<K> inEachIndex(UnaryOperator<IndexSearch<K>> change) {
        return new SelectedRanking<>(source.inEachIndex(change), selection);
    }

    @Override
    public Stream<Snapshot<K>> snapshots() {
        return source.snapshots();
    }

    /** A backend finds its best hits far faster than all of them, and those are usually enough. */
    private List<Candidate<K>> top(int wanted, Deadline deadline) {
        if (selection.keepsOrder() && wanted <= LONGEST_TRY / MARGIN) {
            List<Candidate<K>> tried = source.page(0, wanted * MARGIN, deadline);
            List<Candidate<K>> top = best(tried::forEach, wanted, deadline);
            if (top.size() == wanted
                    || tried.size() < wanted * MARGIN
                    || tried.get(tried.size() - 1).times(selection.weight()).score() < selection.minScore()) {
                return top;
            }
        }
        return best(each -> source.forEach(each, deadline), wanted, deadline);
    }

    private List<Candidate<K>> best(Feed<K> hits, int wanted, Deadline deadline) {
        HitOrder order = selection.order();
        PriorityQueue<Placed<K>> worstFirst = new PriorityQueue<>(order.reversed());
        select(
                hits,
                placed -> {
                    if (worstFirst.size() < wanted) {
                        worstFirst.add(placed);
                    } else if (order.compare(placed, worstFirst.element()) < 0) {
                        worstFirst.remove();
                        worstFirst.add(placed);
                    }
                },
                deadline);
        return worstFirst.stream().sorted(order).map(placed -> placed.hit).toList();
    }

    /** Gives the hits that remain, in order of arrival. */
    private void select(Feed<K> hits, Consumer<Placed<K>> action, Deadline deadline) {
        Map<Object, Placed<K>> leaders = new LinkedHashMap<>();
        String groupName = selection.group();
        long[] arrivals = {0};
        hits.forEach(found -> {
            deadline.check();
            Candidate<K> hit = selection.judge(found);
            if (hit == null) {
                return;
            }
            Placed<K> placed = selection.order().place(hit, arrivals[0]++);
            if (groupName == null) {
                action.accept(placed);
                return;
            }
            List<?> groups = hit.document().comparable(groupName);
            Object group = groups.isEmpty() ? placed : groups.get(0);
            Placed<K> leader = leaders.get(group);
            if (leader == null || selection.order().compare(placed, leader) < 0) {
                leaders.remove(group); // The new leader takes its own place in the order of arrival.
                leaders.put(group, placed);
            }
        });
        leaders.values().forEach(action);
    }

    private boolean leadsItsGroup(Candidate<K> hit, Deadline deadline) {
        BitSet leaders = documents(deadline).get(hit.origin());
        return leaders != null && leaders.get(hit.document().number());
    }

    private Explanation boosted(Explained<K> before, Candidate<K> after) {
        if (after.score() == before.hit().score()) {
            return before.explanation();
        }
        double boost = after.score() / before.hit().score();
        return new Explanation(
                before.explanation().value() * boost,
                "product of",
                List.of(before.explanation(), new Explanation(boost, "boost of this search", List.of())));
    }
}
