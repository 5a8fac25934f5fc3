package dev.davit.lucene.internal.query;

import dev.davit.internal.match.DocumentMatch;
import dev.davit.lucene.internal.version.BaseScorer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** Scores any query the plain way: it reads ahead among the candidates, and has the engine judge each. */
final class BatchScorer extends BaseScorer {
    private static final int FIRST_BATCH = 16;
    private static final int LARGEST_BATCH = 1024;

    private final DocIdSetIterator candidates;
    private final DocumentMatcher.Cursor matcher;
    private int[] batch = new int[0];
    private List<@Nullable DocumentMatch> matches = List.of();
    private int batchSize = FIRST_BATCH;
    private int slot;
    private int doc = -1;

    private final DocIdSetIterator iterator = new DocIdSetIterator() {
        @Override
        public int docID() {
            return doc;
        }

        @Override
        public int nextDoc() throws IOException {
            return advance(doc + 1);
        }

        @Override
        public int advance(int target) throws IOException {
            do {
                for (; slot < batch.length; slot++) {
                    if (batch[slot] >= target && matches.get(slot) != null) {
                        doc = batch[slot];
                        return doc;
                    }
                }
            } while (readBatch(target));
            doc = NO_MORE_DOCS;
            return doc;
        }

        @Override
        public long cost() {
            return candidates.cost();
        }
    };

    BatchScorer(Weight weight, DocIdSetIterator candidates, DocumentMatcher.Cursor matcher) {
        super(weight);
        this.candidates = candidates;
        this.matcher = matcher;
    }

    @Override
    public DocIdSetIterator iterator() {
        return iterator;
    }

    @Override
    public int docID() {
        return doc;
    }

    @Override
    public float score() {
        return (float) Objects.requireNonNull(matches.get(slot)).score();
    }

    @Override
    public float getMaxScore(int upTo) {
        return Float.POSITIVE_INFINITY;
    }

    /** Leaves the candidates on the first one that is not in the batch. */
    private boolean readBatch(int target) throws IOException {
        int[] docs = new int[batchSize];
        int size = 0;
        int next = candidates.docID() < target ? candidates.advance(target) : candidates.docID();
        for (; size < docs.length && next != DocIdSetIterator.NO_MORE_DOCS; next = candidates.nextDoc()) {
            docs[size++] = next;
        }
        batch = Arrays.copyOf(docs, size);
        matches = matcher.match(batch);
        slot = 0;
        batchSize = Math.min(2 * batchSize, LARGEST_BATCH);
        return size > 0;
    }
}
