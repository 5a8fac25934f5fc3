package dev.davit.lucene.internal.query;

import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Sums scores by document, which arrive in any order: in a list if they are few, and otherwise in an array. */
final class ScoreTable {
    /** Sorting a score costs about as much as clearing and scanning this many slots. */
    private static final int SLOTS_PER_SORTED_SCORE = 128;

    private final FixedBitSet present;
    private final double @Nullable [] slots;

    /** The document in the high half and the score's bits in the low half. */
    private long[] listed = new long[0];

    private int size;

    ScoreTable(int maxDoc, long expectedScores) {
        boolean dense = expectedScores * SLOTS_PER_SORTED_SCORE > maxDoc;
        present = new FixedBitSet(dense ? maxDoc : 0);
        slots = dense ? new double[maxDoc] : null;
    }

    void add(int doc, float score) {
        if (slots != null) {
            present.set(doc);
            slots[doc] += score;
        } else {
            listed = ArrayUtil.grow(listed, size + 1);
            listed[size++] = (long) doc << 32 | Float.floatToRawIntBits(score);
        }
    }

    /** Returns a scorer over the sums. It keeps only the documents that have one. */
    Scorer scorer(Weight weight, long cost) {
        int[] docs = new int[(slots == null ? size : present.cardinality()) + 1];
        float[] scores = new float[docs.length];
        int count = slots == null ? sumList(docs, scores) : gather(slots, docs, scores);
        docs[count] = DocIdSetIterator.NO_MORE_DOCS;
        return new TableScorer(weight, docs, scores, count, cost);
    }

    private int sumList(int[] docs, float[] scores) {
        Arrays.sort(listed, 0, size);
        int count = 0;
        for (int i = 0; i < size; count++) {
            docs[count] = (int) (listed[i] >>> 32);
            double sum = 0;
            for (; i < size && listed[i] >>> 32 == docs[count]; i++) {
                sum += Float.intBitsToFloat((int) listed[i]);
            }
            scores[count] = (float) sum;
        }
        return count;
    }

    private int gather(double[] sums, int[] docs, float[] scores) {
        long[] words = present.getBits();
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                docs[count] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                scores[count] = (float) sums[docs[count]];
                count++;
            }
        }
        return count;
    }
}
