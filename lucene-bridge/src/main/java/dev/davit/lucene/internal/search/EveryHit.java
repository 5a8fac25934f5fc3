package dev.davit.lucene.internal.search;

import dev.davit.internal.backend.Search;
import dev.davit.internal.match.DocumentBoost;
import dev.davit.lucene.internal.layout.BoostReader;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;

/** Hands each hit to a visitor, scored exactly as {@link TopHits} would score it. */
record EveryHit(Map<String, DocumentBoost> boosts, Search.Visitor visitor) implements Collector {
    @Override
    public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE;
    }

    @Override
    public LeafCollector getLeafCollector(LeafReaderContext segment) throws IOException {
        BoostReader values = new BoostReader(segment.reader());
        DocumentBoost[] byType = values.byType(boosts);
        return new LeafCollector() {
            @SuppressWarnings("NullAway.Init") // Lucene sets it before collecting.
            private Scorable scorer;

            @Override
            public void setScorer(Scorable next) {
                scorer = next;
            }

            @Override
            public void collect(int doc) throws IOException {
                float score = boosts.isEmpty() ? scorer.score() : (float) (scorer.score() * values.boost(doc, byType));
                visitor.visit(segment.docBase + doc, score);
            }
        };
    }
}
