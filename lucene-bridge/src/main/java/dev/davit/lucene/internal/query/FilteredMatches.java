package dev.davit.lucene.internal.query;

import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Runs one step of a plan: a Lucene query under a filter of documents. */
public final class FilteredMatches {
    private FilteredMatches() {}

    /** Returns the live documents that a weight matches, among the given ones if any are given. */
    public static BitSet collect(IndexSearcher searcher, Weight weight, @Nullable BitSet within) throws IOException {
        BitSet matching = new BitSet();
        Budget budget = new Budget(searcher);
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            int end = segment.reader().maxDoc();
            Scorer scorer = nextWithin(within, segment, 0) < end ? weight.scorer(segment) : null;
            if (scorer == null) {
                continue;
            }
            Bits live = segment.reader().getLiveDocs();
            TwoPhaseIterator check = scorer.twoPhaseIterator();
            DocIdSetIterator docs = check == null ? scorer.iterator() : check.approximation();
            for (int target = nextWithin(within, segment, 0); target < end; ) {
                budget.step();
                int doc = docs.docID() < target ? docs.advance(target) : docs.docID();
                if (doc == target && (live == null || live.get(doc)) && (check == null || check.matches())) {
                    matching.set(segment.docBase + doc);
                }
                target = doc >= end ? end : nextWithin(within, segment, doc == target ? doc + 1 : doc);
            }
        }
        return matching;
    }

    private static int nextWithin(@Nullable BitSet within, LeafReaderContext segment, int doc) {
        int next = within == null ? segment.docBase + doc : within.nextSetBit(segment.docBase + doc);
        return next < 0 ? DocIdSetIterator.NO_MORE_DOCS : next - segment.docBase;
    }
}
