package dev.davit.internal.plan;

import dev.davit.internal.match.Node;
import java.util.IdentityHashMap;

/** Estimates what each part of a query costs, which decides the order of a plan's steps. */
final class Weightings {
    private final PlanSource source;
    private final IdentityHashMap<Node, Double> known = new IdentityHashMap<>();

    Weightings(PlanSource source) {
        this.source = source;
    }

    /** Returns the figure that a word shows. Where fields analyse it differently, the heaviest reading counts. */
    double shown(Node.Word word) {
        return word.targets().stream()
                .mapToDouble(target -> target.pattern().weighting(term -> source.share(target, term)))
                .max()
                .orElseThrow();
    }

    /** Returns the figure that orders two sides. */
    double of(Node node) {
        Double weighting = known.get(node);
        if (weighting == null) {
            weighting = compute(node);
            known.put(node, weighting);
        }
        return weighting;
    }

    private double compute(Node node) {
        if (node instanceof Node.Word word) {
            return Math.scalb(shown(word), -word.restrictions());
        } else if (node instanceof Node.Phrase phrase) {
            return of(phrase.children().get(0)) / phrase.children().size();
        } else if (node instanceof Node.Or or && or.minimum() == 0) {
            return Double.POSITIVE_INFINITY; // It would filter nothing.
        } else if (node instanceof Node.Filter) {
            return Double.POSITIVE_INFINITY; // It is cheap to check on the documents that the words have found.
        }
        boolean adds = node instanceof Node.Or;
        double weighting = adds ? 0 : Double.POSITIVE_INFINITY;
        for (Node child : node.children()) {
            weighting = adds ? weighting + of(child) : Math.min(weighting, of(child));
        }
        return weighting;
    }
}
