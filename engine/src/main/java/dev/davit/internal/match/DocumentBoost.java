package dev.davit.internal.match;

import org.jspecify.annotations.Nullable;

/** The boost of one type of document by date and by number. A scale is null where the type has no such boost. */
public record DocumentBoost(
        @Nullable Scale freshness, @Nullable Scale magnitude) {
    /** The boost of a type that has none. */
    public static final DocumentBoost NONE = new DocumentBoost(null, null);

    /** Returns a document's boost, which is at least 1 and never falls as either value rises. NaN is a missing value. */
    public double of(double date, double number) {
        double sum = share(freshness, date) + share(magnitude, number);
        return sum == 0 ? 1 : sum;
    }

    /** Returns the highest boost of any document of the type. */
    public double max() {
        return of(freshness == null ? Double.NaN : freshness.max, magnitude == null ? Double.NaN : magnitude.max);
    }

    private static double share(@Nullable Scale scale, double value) {
        if (scale == null || Double.isNaN(value)) {
            return 0;
        }
        // Halving keeps the differences finite at the ends of the double range.
        double range = scale.max / 2 - scale.min / 2;
        return range == 0 ? scale.multiplier : 1 + (value / 2 - scale.min / 2) / range * (scale.multiplier - 1);
    }

    /** Maps the values from {@code min} to {@code max} onto the line from 1 to the multiplier. */
    public record Scale(double min, double max, double multiplier) {}
}
