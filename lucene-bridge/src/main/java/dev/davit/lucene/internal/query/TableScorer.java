package dev.davit.lucene.internal.query;

import dev.davit.lucene.internal.version.BaseScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Weight;

/** A scorer over scores that are already known, and which therefore has exact upper bounds. */
final class TableScorer extends BaseScorer {
    /** Each upper bound covers 2 to the power of this many documents. */
    private static final int BLOCK_SHIFT = 7;

    private final int[] docs;
    private final float[] scores;
    private final int count;
    private final long cost;
    private final float[] blockMax;
    private int at = -1;
    private int shallow;
    private float minScore;

    private final DocIdSetIterator iterator = new DocIdSetIterator() {
        @Override
        public int docID() {
            return TableScorer.this.docID();
        }

        @Override
        public int nextDoc() {
            return moveTo(at + 1);
        }

        @Override
        public int advance(int target) {
            return moveTo(firstAtOrAfter(target, at + 1));
        }

        @Override
        public long cost() {
            return cost;
        }
    };

    /** Takes {@code count} ascending documents followed by {@code NO_MORE_DOCS}, with their scores. */
    TableScorer(Weight weight, int[] docs, float[] scores, int count, long cost) {
        super(weight);
        this.docs = docs;
        this.scores = scores;
        this.count = count;
        this.cost = cost;
        this.blockMax = new float[(count >> BLOCK_SHIFT) + 1];
        for (int i = 0; i < count; i++) {
            if (scores[i] > blockMax[i >> BLOCK_SHIFT]) {
                blockMax[i >> BLOCK_SHIFT] = scores[i];
            }
        }
    }

    @Override
    public DocIdSetIterator iterator() {
        return iterator;
    }

    @Override
    public int docID() {
        return at < 0 ? -1 : docs[at];
    }

    @Override
    public float score() {
        return scores[at];
    }

    @Override
    public int advanceShallow(int target) {
        shallow = firstAtOrAfter(target, Math.max(at, shallow));
        return docs[Math.min(count, shallow | ((1 << BLOCK_SHIFT) - 1))];
    }

    @Override
    public float getMaxScore(int upTo) {
        float max = 0;
        for (int i = Math.max(at, shallow); i < count && docs[i] <= upTo; i = (i | ((1 << BLOCK_SHIFT) - 1)) + 1) {
            max = Math.max(max, blockMax[i >> BLOCK_SHIFT]);
        }
        return max;
    }

    @Override
    public void setMinCompetitiveScore(float score) {
        minScore = score;
    }

    private int moveTo(int index) {
        int next = Math.min(index, count);
        while (next < count && scores[next] < minScore) {
            next++;
        }
        at = next;
        return docs[next];
    }

    private int firstAtOrAfter(int target, int from) {
        return SortedDocs.firstAtOrAfter(docs, target, from, count);
    }
}
