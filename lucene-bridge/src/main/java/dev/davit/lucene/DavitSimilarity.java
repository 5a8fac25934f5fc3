package dev.davit.lucene;

import dev.davit.lucene.internal.host.HostNorms;
import dev.davit.lucene.internal.layout.ExactSimilarity;
import dev.davit.schema.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.FieldInvertState;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity;

/**
 * Davit's scoring as a Lucene similarity. Set it on both the index writer and the searcher.
 *
 * <p>Its norms hold each field's exact length, stacked tokens included, and its last position, which the anchor {@code
 * >>} needs. They take eight bytes where Lucene's take one, and no other similarity can read them, so changing to it or
 * from it means indexing again. It also reads the norms of a Davit index.
 *
 * <p>N is the {@code maxDoc} and n the {@code docFreq} that the searcher reports. A plain searcher counts deleted
 * documents, and n within one field; a {@link DavitSearcher} counts as a Davit index does.
 */
public final class DavitSimilarity extends Similarity {
    private final ExactSimilarity formula;

    /** Creates BM25 with k1 = 1.2 and b = 0.75. */
    public DavitSimilarity() {
        this(Scoring.bm25());
    }

    /** Creates a similarity with the given formula. The norms are the same for all. */
    public DavitSimilarity(Scoring scoring) {
        this.formula = new ExactSimilarity(Objects.requireNonNull(scoring, "scoring"));
    }

    @Override
    public long computeNorm(FieldInvertState state) {
        return HostNorms.of(state);
    }

    @Override
    public SimScorer scorer(float boost, CollectionStatistics field, TermStatistics... terms) {
        SimScorer byLength = formula.scorer(boost, field, terms);
        return new SimScorer() {
            @Override
            public float score(float frequency, long norm) {
                return byLength.score(frequency, HostNorms.length(norm));
            }

            @Override
            public Explanation explain(Explanation frequency, long norm) {
                List<Explanation> figures = new ArrayList<>(List.of(
                        frequency,
                        Explanation.match(boost, "boost"),
                        Explanation.match(HostNorms.length(norm), "length of the field"),
                        Explanation.match(field.sumTotalTermFreq() / (float) field.maxDoc(), "average length"),
                        Explanation.match(field.maxDoc(), "N, all documents")));
                for (TermStatistics term : terms) {
                    figures.add(Explanation.match(term.docFreq(), "n, documents with the term"));
                }
                return Explanation.match(
                        score(frequency.getValue().floatValue(), norm),
                        "score, computed as " + formula + " from:",
                        figures);
            }
        };
    }

    @Override
    public String toString() {
        return "Davit " + formula;
    }
}
