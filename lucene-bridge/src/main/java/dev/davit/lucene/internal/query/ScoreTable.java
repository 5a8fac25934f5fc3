package dev.davit.lucene.internal.query;

import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Sums scores by document, which arrive in any order. Many are added up in a slot for each document of the segment. Fewer
 * wait in a list until it is known which documents need a slot, which touches far less memory.
 */
final class ScoreTable {
    /** Listing a score costs about as much as clearing this many slots. */
    private static final int SLOTS_PER_LISTED_SCORE = 4;

    private final FixedBitSet present;
    private final double @Nullable [] byDocument;

    /** The document in the high half and the score's bits in the low half. */
    private long[] listed;

    private int size;

    ScoreTable(int maxDoc, long expectedScores) {
        boolean dense = expectedScores * SLOTS_PER_LISTED_SCORE > maxDoc;
        present = new FixedBitSet(maxDoc);
        byDocument = dense ? new double[maxDoc] : null;
        listed = new long[dense ? 0 : (int) expectedScores];
    }

    void add(int doc, float score) {
        present.set(doc);
        if (byDocument != null) {
            byDocument[doc] += score;
        } else {
            listed = ArrayUtil.grow(listed, size + 1);
            listed[size++] = (long) doc << 32 | Float.floatToRawIntBits(score);
        }
    }

    /** Returns a scorer over the sums. It keeps only the documents that have one. */
    Scorer scorer(Weight weight, long cost) {
        long[] words = present.getBits();
        int[] docs = new int[present.cardinality() + 1];
        int[] docsBeforeWord = new int[words.length];
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            docsBeforeWord[word] = count;
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                docs[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        docs[count] = DocIdSetIterator.NO_MORE_DOCS;
        double[] sums = byDocument != null ? byDocument : sumByRank(docsBeforeWord, count);
        float[] scores = new float[docs.length];
        for (int rank = 0; rank < count; rank++) {
            scores[rank] = (float) sums[byDocument != null ? docs[rank] : rank];
        }
        return new TableScorer(weight, docs, scores, count, cost);
    }

    /** A document's rank is the number of present ones before it. */
    private double[] sumByRank(int[] docsBeforeWord, int count) {
        long[] words = present.getBits();
        double[] sums = new double[count];
        for (int i = 0; i < size; i++) {
            int doc = (int) (listed[i] >>> 32);
            int word = doc / Long.SIZE;
            int rank = docsBeforeWord[word] + Long.bitCount(words[word] & ((1L << (doc % Long.SIZE)) - 1));
            sums[rank] += Float.intBitsToFloat((int) listed[i]);
        }
        return sums;
    }
}
