package dev.davit.internal.match;

import dev.davit.internal.analysis.Expansions;
import java.util.function.ToDoubleFunction;

/** The terms that one word of a query accepts. Implementations are values, and print as a plan shows them. */
public interface TermPattern {
    /** Returns the factor on an indexed term's score, or 0 if the term does not match. */
    double weight(String term);

    /** Returns text that every matching term starts with. */
    String prefix();

    /**
     * Estimates the cost of running this word, for ordering a plan.
     *
     * @param share gives the fraction of all documents that hold a term
     */
    double weighting(ToDoubleFunction<String> share);

    /** Exactly one term. */
    record Exact(String term) implements TermPattern {
        @Override
        public double weight(String candidate) {
            return term.equals(candidate) ? 1 : 0;
        }

        @Override
        public String prefix() {
            return term;
        }

        @Override
        public double weighting(ToDoubleFunction<String> share) {
            return share.applyAsDouble(term);
        }

        @Override
        public String toString() {
            return term.replace(Expansions.JOINER, ' ');
        }
    }
}
