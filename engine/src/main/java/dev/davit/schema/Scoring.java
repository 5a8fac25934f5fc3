package dev.davit.schema;

import dev.davit.error.SchemaException;

/**
 * The formula for one term in one field. Below, N is the number of documents, n the number with the term in any field,
 * tf its count in the field, length the field's count of tokens, and average that count's mean over all N documents.
 *
 * <p>It applies when searching, so it may change from one opening of an index to the next. Later releases may add kinds.
 */
public sealed interface Scoring {
    /** Returns the default: BM25 with k1 = 1.2 and b = 0.75. */
    static Scoring bm25() {
        return new Bm25(1.2, 0.75);
    }

    /** Returns BM25 with the given parameters. */
    static Scoring bm25(double k1, double b) {
        return new Bm25(k1, b);
    }

    /** Returns TF-IDF. */
    static Scoring tfIdf() {
        return new TfIdf();
    }

    /**
     * {@code ln(1 + (N - n + 0.5) / (n + 0.5)) * tf * (k1 + 1) / (tf + k1 * (1 - b + b * length / average))}.
     *
     * @param k1 how slowly repeats of a term stop counting, from 0 to 1,000
     * @param b how much a long field is marked down, from 0 to 1
     */
    record Bm25(double k1, double b) implements Scoring {
        /** Throws {@link SchemaException} for a parameter out of range. */
        public Bm25 {
            if (!(k1 >= 0 && k1 <= 1000 && b >= 0 && b <= 1)) {
                throw new SchemaException("k1 must be from 0 to 1000 and b from 0 to 1, not " + k1 + " and " + b);
            }
        }
    }

    /** {@code (1 + ln((N + 1) / (n + 1))) * sqrt(tf / length)}. */
    record TfIdf() implements Scoring {}
}
