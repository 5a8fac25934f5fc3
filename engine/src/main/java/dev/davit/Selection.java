package dev.davit;

import dev.davit.internal.Limits;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one search that are applied to a backend's hits, and not by the backend.
 *
 * @param weight the product of the constant boosts
 * @param group the value by which hits collapse, if any
 */
record Selection<K>(
        List<Predicate<? super StoredDocument<K>>> predicates,
        List<ToDoubleFunction<? super StoredDocument<K>>> boosts,
        double weight,
        double minScore,
        HitOrder order,
        @Nullable String group) {
    static <K> Selection<K> everything() {
        return new Selection<>(List.of(), List.of(), 1, 0, HitOrder.BY_SCORE, null);
    }

    Selection<K> where(Predicate<? super StoredDocument<K>> predicate) {
        return new Selection<>(plus(predicates, predicate), boosts, weight, minScore, order, group);
    }

    Selection<K> boosted(ToDoubleFunction<? super StoredDocument<K>> boost) {
        return new Selection<>(predicates, plus(boosts, boost), weight, minScore, order, group);
    }

    Selection<K> weighted(double factor) {
        return new Selection<>(predicates, boosts, weight * factor, minScore, order, group);
    }

    Selection<K> from(double score) {
        return new Selection<>(predicates, boosts, weight, score, order, group);
    }

    Selection<K> sortedBy(String value, boolean descending) {
        return new Selection<>(predicates, boosts, weight, minScore, order.then(value, descending), group);
    }

    Selection<K> groupedBy(String value) {
        return new Selection<>(predicates, boosts, weight, minScore, order, value);
    }

    /** Tells whether a hit can be dropped. */
    boolean drops() {
        return !predicates.isEmpty() || minScore > 0 || group != null;
    }

    /** Tells whether the hits that remain stand in the order that they came in. */
    boolean keepsOrder() {
        return boosts.isEmpty() && weight > 0 && order.isByScore();
    }

    /** Returns a hit with its boosts, or null if it fails a predicate or the minimum score. */
    @Nullable
    Candidate<K> judge(Candidate<K> hit) {
        for (Predicate<? super StoredDocument<K>> predicate : predicates) {
            if (!predicate.test(hit.document())) {
                return null;
            }
        }
        Candidate<K> boosted = hit.times(weight);
        for (ToDoubleFunction<? super StoredDocument<K>> boost : boosts) {
            double factor = boost.applyAsDouble(hit.document());
            if (!Limits.isBoost(factor)) {
                throw Limits.notABoost(
                        "the boost of the document " + hit.document().key(), factor);
            }
            boosted = boosted.times(factor);
        }
        return boosted.score() < minScore ? null : boosted;
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
