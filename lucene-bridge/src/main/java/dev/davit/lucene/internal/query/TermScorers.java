package dev.davit.lucene.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/** Asks a searcher's similarity and statistics how to score terms. */
final class TermScorers {
    private static final SimScorer ZERO = new SimScorer() {
        @Override
        public float score(float frequency, long norm) {
            return 0;
        }
    };

    private final IndexSearcher searcher;
    private final ScoreMode mode;
    private final float boost;
    private final Map<String, @Nullable CollectionStatistics> byField = new HashMap<>();

    TermScorers(IndexSearcher searcher, ScoreMode mode, float boost) {
        this.searcher = searcher;
        this.mode = mode;
        this.boost = boost;
    }

    /** Returns a document's norm; a field without norms has 1. */
    static long norm(@Nullable NumericDocValues norms, int document) throws IOException {
        return norms != null && norms.advanceExact(document) ? norms.longValue() : 1;
    }

    List<SimScorer> of(List<FieldTerm> terms) throws IOException {
        List<SimScorer> scorers = new ArrayList<>(terms.size());
        for (FieldTerm term : terms) {
            scorers.add(mode.needsScores() ? of(term) : ZERO);
        }
        return scorers;
    }

    private SimScorer of(FieldTerm term) throws IOException {
        CollectionStatistics field = byField.get(term.term().field());
        if (field == null) {
            field = searcher.collectionStatistics(term.term().field());
            byField.put(term.term().field(), field);
        }
        TermStatistics statistics =
                searcher.termStatistics(term.term(), term.documentFrequency(), term.totalFrequency());
        return field == null || statistics == null
                ? ZERO
                : searcher.getSimilarity().scorer((float) (boost * term.boost()), field, statistics);
    }
}
