package dev.davit.lucene.internal.layout;

import dev.davit.internal.match.ScoreFormula;
import dev.davit.schema.Scoring;
import org.apache.lucene.index.FieldInvertState;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity;

/**
 * Davit's scores as a Lucene similarity. The norm is the exact field length, where Lucene's own keeps one lossy byte; a
 * score still never rises with the norm, which is all that skipping by block needs.
 *
 * <p>N is the collection's {@code maxDoc}, and n the term's {@code docFreq}, as the searcher gives them.
 */
public final class ExactSimilarity extends Similarity {
    private final Scoring scoring;

    /** Creates the similarity. The norms that it writes do not depend on the formula. */
    public ExactSimilarity(Scoring scoring) {
        this.scoring = scoring;
    }

    @Override
    public long computeNorm(FieldInvertState state) {
        return state.getLength();
    }

    @Override
    public SimScorer scorer(float boost, CollectionStatistics field, TermStatistics... terms) {
        long rarest = field.maxDoc();
        for (TermStatistics term : terms) {
            rarest = Math.min(rarest, term.docFreq());
        }
        ScoreFormula formula = ScoreFormula.of(scoring, field.maxDoc(), rarest, field.sumTotalTermFreq(), boost);
        return new SimScorer() {
            @Override
            public float score(float frequency, long norm) {
                return (float) formula.score(frequency, norm);
            }
        };
    }

    @Override
    public String toString() {
        return scoring.toString();
    }
}
