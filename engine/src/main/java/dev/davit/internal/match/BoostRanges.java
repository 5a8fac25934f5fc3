package dev.davit.internal.match;

import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lowest and highest freshness and magnitude in a set of documents, by type. Filled once and then only read. */
public final class BoostRanges {
    private final Map<String, Range> freshness = new HashMap<>();
    private final Map<String, Range> magnitude = new HashMap<>();

    /** Takes in one document. */
    public void include(BoostValues values) {
        include(freshness, values.type(), values.freshness());
        include(magnitude, values.type(), values.magnitude());
    }

    /** Takes in another set of documents. */
    public void include(BoostRanges others) {
        others.freshness.forEach((type, range) -> freshness.merge(type, range, Range::with));
        others.magnitude.forEach((type, range) -> magnitude.merge(type, range, Range::with));
    }

    /** Tells whether a range may shrink when a document with these values goes. */
    public boolean isBoundedBy(BoostValues values) {
        return isEnd(freshness.get(values.type()), values.freshness())
                || isEnd(magnitude.get(values.type()), values.magnitude());
    }

    /** Returns the boost of each type that has one, given that these ranges are those of all live documents. */
    public Map<String, DocumentBoost> boosts(Schema schema) {
        Map<String, DocumentBoost> boosts = new HashMap<>();
        schema.types().forEach((name, type) -> {
            DocumentBoost.Scale byDate = scale(type.freshness(), freshness.get(name));
            DocumentBoost.Scale byNumber = scale(type.magnitude(), magnitude.get(name));
            if (byDate != null || byNumber != null) {
                boosts.put(name, new DocumentBoost(byDate, byNumber));
            }
        });
        return boosts;
    }

    private static DocumentBoost.@Nullable Scale scale(Optional<ValueBoost> boost, @Nullable Range range) {
        return boost.isEmpty() || range == null
                ? null
                : new DocumentBoost.Scale(range.min, range.max, boost.get().multiplier());
    }

    private static void include(Map<String, Range> ranges, String type, double value) {
        if (!Double.isNaN(value)) {
            ranges.merge(type, new Range(value, value), Range::with);
        }
    }

    private static boolean isEnd(@Nullable Range range, double value) {
        return range != null && (value == range.min || value == range.max);
    }

    private record Range(double min, double max) {
        Range with(Range other) {
            return new Range(Math.min(min, other.min), Math.max(max, other.max));
        }
    }
}
