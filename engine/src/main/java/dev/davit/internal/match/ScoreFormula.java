package dev.davit.internal.match;

import dev.davit.schema.Scoring;

/** The score of one term in one field. It never falls with the frequency and never rises with the length. */
public interface ScoreFormula {
    /** Returns the score in a document that has the term so many times among so many tokens. */
    double score(double frequency, long length);

    /**
     * Fixes what does not vary from one document to the next.
     *
     * @param documents the number of live documents
     * @param withTerm how many of them have the term, in any field
     * @param totalLength the field's tokens in all of them
     */
    static ScoreFormula of(Scoring scoring, long documents, long withTerm, long totalLength, double boost) {
        if (scoring instanceof Scoring.Bm25 bm25) {
            double weight = boost * Math.log(1 + (documents - withTerm + 0.5) / (withTerm + 0.5)) * (bm25.k1() + 1);
            double fixed = bm25.k1() * (1 - bm25.b());
            double perToken = bm25.k1() * bm25.b() * documents / Math.max(1, totalLength);
            return (frequency, length) -> weight * (frequency / (frequency + fixed + perToken * length));
        }
        double weight = boost * (1 + Math.log((documents + 1.0) / (withTerm + 1.0)));
        // No term is more frequent than its field is long. Saying so keeps upper bounds tight and finite.
        return (frequency, length) -> weight * Math.sqrt(Math.min(1, frequency / length));
    }
}
