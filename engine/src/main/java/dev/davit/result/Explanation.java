package dev.davit.result;

import java.math.BigDecimal;
import java.util.List;

/**
 * How a score came about. Descriptions are for people and may be reworded in any release.
 *
 * @param value a score, or a figure that went into one
 * @param description what the value is
 * @param details what it was computed from
 */
public record Explanation(double value, String description, List<Explanation> details) {
    /** Copies the details. */
    public Explanation {
        details = List.copyOf(details);
    }

    /** Returns an indented tree, one value a line. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        text.append(new BigDecimal(Float.toString((float) value))
                        .stripTrailingZeros()
                        .toPlainString())
                .append("  ")
                .append(description)
                .append('\n');
        details.forEach(detail -> text.append(detail.toString().indent(2)));
        return text.toString();
    }
}
