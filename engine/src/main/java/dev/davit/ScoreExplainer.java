package dev.davit;

import dev.davit.internal.backend.Search;
import dev.davit.internal.match.TermHit;
import dev.davit.internal.match.TermPattern;
import dev.davit.result.Explanation;
import dev.davit.schema.Scoring;
import java.util.ArrayList;
import java.util.List;

/** Lays out the figures behind one hit's score. */
final class ScoreExplainer {
    private ScoreExplainer() {}

    static Explanation explain(Search.Description hit, Snapshot<?> snapshot) {
        List<Explanation> fields = new ArrayList<>();
        snapshot.inFieldOrder(hit.match().fields())
                .forEach((name, field) -> fields.add(new Explanation(
                        field.score(),
                        "field " + name + ", sum of",
                        field.terms().stream().map(term -> term(term, snapshot)).toList())));
        Explanation sum = new Explanation(hit.match().score(), "sum of the fields", fields);
        return hit.boost() == 1
                ? sum
                : new Explanation(
                        sum.value() * hit.boost(),
                        "product of",
                        List.of(sum, figure(hit.boost(), "document boost, from freshness and magnitude")));
    }

    private static Explanation term(TermHit term, Snapshot<?> snapshot) {
        String formula = snapshot.schema().scoring() instanceof Scoring.Bm25 bm25
                ? "BM25 with k1 = " + bm25.k1() + " and b = " + bm25.b()
                : "TF-IDF";
        long totalLength = snapshot.use(view -> view.totalLength(term.field()));
        return new Explanation(
                term.score(),
                "term " + new TermPattern.Exact(term.term()) + ", " + formula + " from",
                List.of(
                        figure(term.spans().size(), "tf, occurrences in the field"),
                        figure(term.length(), "length of the field"),
                        figure(totalLength / (double) snapshot.size(), "average length of the field"),
                        figure((double) term.documentFrequency(), "n, documents with the term"),
                        figure(snapshot.size(), "N, documents"),
                        figure(term.boost(), "fuzzy weight x query boost x field boost")));
    }

    private static Explanation figure(double value, String description) {
        return new Explanation(value, description, List.of());
    }
}
