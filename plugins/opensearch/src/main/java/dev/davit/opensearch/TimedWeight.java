package dev.davit.opensearch;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.opensearch.search.query.QueryPhase.TimeExceededException;

/**
 * Holds a time-out back until documents are collected. Only there does OpenSearch answer it with {@code timed_out}; while
 * words are expanded or scorers set up, it would fail the shard.
 */
final class TimedWeight extends FilterWeight {
    private TimedWeight(Weight weight) {
        super(weight);
    }

    static Weight of(Query query, IOSupplier<Weight> weight) throws IOException {
        try {
            return new TimedWeight(weight.get());
        } catch (TimeExceededException e) {
            return new Expired(query);
        }
    }

    @Override
    public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment) throws IOException {
        ScorerSupplier supplier;
        try {
            supplier = in.scorerSupplier(segment);
        } catch (TimeExceededException e) {
            return expired().scorerSupplier(segment);
        }
        return supplier == null ? null : new TimedSupplier(supplier, segment);
    }

    @Override
    public @Nullable Scorer scorer(LeafReaderContext segment) throws IOException {
        ScorerSupplier supplier = scorerSupplier(segment);
        return supplier == null ? null : supplier.get(Long.MAX_VALUE);
    }

    @Override
    public @Nullable BulkScorer bulkScorer(LeafReaderContext segment) throws IOException {
        try {
            return in.bulkScorer(segment);
        } catch (TimeExceededException e) {
            return expired().bulkScorer(segment);
        }
    }

    @Override
    public int count(LeafReaderContext segment) throws IOException {
        return in.count(segment);
    }

    private Expired expired() {
        return new Expired(getQuery());
    }

    private final class TimedSupplier extends ScorerSupplier {
        private final ScorerSupplier supplier;
        private final LeafReaderContext segment;

        TimedSupplier(ScorerSupplier supplier, LeafReaderContext segment) {
            this.supplier = supplier;
            this.segment = segment;
        }

        @Override
        public Scorer get(long leadCost) throws IOException {
            try {
                return supplier.get(leadCost);
            } catch (TimeExceededException e) {
                return expired().scorer(segment);
            }
        }

        @Override
        public long cost() {
            try {
                return supplier.cost();
            } catch (TimeExceededException e) {
                return segment.reader().maxDoc();
            }
        }

        @Override
        public void setTopLevelScoringClause() throws IOException {
            supplier.setTopLevelScoringClause();
        }
    }

    /** Throws at its first document, so that it is never taken for a query that matches nothing. */
    private static final class Expired extends ConstantScoreWeight {
        Expired(Query query) {
            super(query, 0);
        }

        @Override
        public Scorer scorer(LeafReaderContext segment) {
            return new ConstantScoreScorer(this, 0, ScoreMode.COMPLETE, new DocIdSetIterator() {
                @Override
                public int docID() {
                    return -1;
                }

                @Override
                public int nextDoc() {
                    throw new TimeExceededException();
                }

                @Override
                public int advance(int target) {
                    throw new TimeExceededException();
                }

                @Override
                public long cost() {
                    return 1;
                }
            });
        }

        @Override
        public boolean isCacheable(LeafReaderContext segment) {
            return false;
        }
    }
}
