package dev.davit.lucene.internal.query;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;

/** Intersects Lucene's iterators with ascending arrays of documents. */
public final class SortedDocs {
    private SortedDocs() {}

    /** Moves an iterator to the next document that the array has from a slot on; returns that slot, or the length. */
    public static int nextShared(DocIdSetIterator iterator, int[] docs, int from) throws IOException {
        for (int slot = from; slot < docs.length; ) {
            int doc = iterator.docID() < docs[slot] ? iterator.advance(docs[slot]) : iterator.docID();
            int found = doc == docs[slot] ? slot : firstAtOrAfter(docs, doc, slot, docs.length);
            if (found < docs.length && docs[found] == doc) {
                return found;
            }
            slot = found;
        }
        return docs.length;
    }

    /** Returns the first slot of a range whose document is at least the target, or its end. Gallops: most are near. */
    static int firstAtOrAfter(int[] docs, int target, int from, int to) {
        int low = Math.min(from, to);
        int high = low;
        for (int step = 1; high < to && docs[high] < target; step *= 2) {
            low = high + 1;
            high = Math.min(to, high + step);
        }
        int found = Arrays.binarySearch(docs, low, high, target);
        return found < 0 ? -found - 1 : found;
    }
}
