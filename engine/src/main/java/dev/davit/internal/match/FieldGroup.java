package dev.davit.internal.match;

import dev.davit.internal.analysis.TermAnalyzer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fields in which a query's words are analysed alike, so that thousands of dynamic fields cost one analysis.
 *
 * @param boosts the fields by their stored names, each with its boost
 * @param analyzer turns a word into terms
 * @param seesWrittenForms whether a wildcard also finds stems by the words as they were written
 * @param alternatives for a row of terms, the other rows that may stand in its place; an empty term is a gap
 * @param withoutPositions those of the fields that hold no token indexes
 */
public record FieldGroup(
        Map<String, Double> boosts,
        TermAnalyzer analyzer,
        boolean seesWrittenForms,
        Map<List<String>, Set<List<String>>> alternatives,
        Set<String> withoutPositions) {
    /** Stays cheap however many fields there are. */
    @Override
    public int hashCode() {
        return boosts.size() == 1 ? boosts.hashCode() : boosts.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof FieldGroup that
                        && boosts.equals(that.boosts)
                        && analyzer.equals(that.analyzer)
                        && seesWrittenForms == that.seesWrittenForms
                        && alternatives.equals(that.alternatives)
                        && withoutPositions.equals(that.withoutPositions));
    }

    @Override
    public String toString() {
        return boosts.size() > 4 ? boosts.size() + " fields" : String.join(",", boosts.keySet());
    }
}
