package dev.davit.lucene.internal.query;

import dev.davit.internal.match.Node;
import java.io.IOException;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;

/** Tells which of some chosen documents of a segment pass each filter in a query. For use on one thread. */
final class FilterMatches {
    private final IdentityHashMap<Node.Filter, BitSet> passed = new IdentityHashMap<>();

    /** Judges ascending documents by every filter at and under a node. */
    FilterMatches(Node node, TokenLayout layout, IndexSearcher searcher, LeafReaderContext segment, int[] docs)
            throws IOException {
        collect(node, filter -> {
            ScorerSupplier supplier = query(filter, layout, searcher)
                    .createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1)
                    .scorerSupplier(segment);
            return supplier == null ? new BitSet() : slots(supplier.get(docs.length), docs);
        });
    }

    private interface Judge {
        BitSet slots(Node.Filter filter) throws IOException;
    }

    /** Returns a filter's query, rewritten here because Davit's own searcher rewrites nothing. */
    static Query query(Node.Filter filter, TokenLayout layout, IndexSearcher searcher) throws IOException {
        Query query = layout.filter(filter.condition());
        for (Query next = query.rewrite(searcher); !next.equals(query); next = query.rewrite(searcher)) {
            query = next;
        }
        return query;
    }

    /** Tells whether the document at a place among the given ones passes a filter. */
    boolean passes(Node.Filter filter, int slot) {
        return Objects.requireNonNull(passed.get(filter)).get(slot);
    }

    private void collect(Node node, Judge judge) throws IOException {
        if (node instanceof Node.Filter filter) {
            passed.put(filter, judge.slots(filter));
        }
        for (Node child : node.children()) {
            collect(child, judge);
        }
    }

    private static BitSet slots(Scorer scorer, int[] docs) throws IOException {
        TwoPhaseIterator check = scorer.twoPhaseIterator();
        DocIdSetIterator candidates = check == null ? scorer.iterator() : check.approximation();
        BitSet slots = new BitSet();
        for (int slot = SortedDocs.nextShared(candidates, docs, 0);
                slot < docs.length;
                slot = SortedDocs.nextShared(candidates, docs, slot + 1)) {
            slots.set(slot, check == null || check.matches());
        }
        return slots;
    }
}
