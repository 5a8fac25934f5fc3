package dev.davit.lucene.internal.search;

import dev.davit.internal.match.DocumentBoost;
import dev.davit.lucene.internal.layout.BoostReader;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;

/** Collects the best documents, with their document boosts, and tells the scorer what is no longer worth scoring. */
final class TopHits implements Collector {
    private static final int FIRST_CAPACITY = 64;

    private final int wanted;
    private final boolean skips;
    private final Map<String, DocumentBoost> boosts;
    private final double maxBoost;

    /** The score's bits in the high half and the complement of the document in the low half: greater is better. */
    private final LongHeap best;

    TopHits(int wanted, int documents, Map<String, DocumentBoost> boosts) {
        this.wanted = wanted;
        this.skips = wanted < documents;
        this.boosts = boosts;
        this.maxBoost =
                boosts.values().stream().mapToDouble(DocumentBoost::max).max().orElse(1);
        this.best = new LongHeap(Math.min(wanted, FIRST_CAPACITY));
    }

    static int document(long hit) {
        return ~(int) hit;
    }

    static float score(long hit) {
        return Float.intBitsToFloat((int) (hit >>> 32));
    }

    /** Returns the hits after the best so many, best first. */
    long[] drain(int offset) {
        long[] hits = new long[Math.max(0, best.size() - offset)];
        for (int i = hits.length - 1; i >= 0; i--) {
            hits[i] = best.pop();
        }
        return hits;
    }

    @Override
    public ScoreMode scoreMode() {
        return skips ? ScoreMode.TOP_SCORES : ScoreMode.COMPLETE;
    }

    @Override
    public LeafCollector getLeafCollector(LeafReaderContext segment) throws IOException {
        return new SegmentCollector(segment.docBase, boosts.isEmpty() ? null : new BoostReader(segment.reader()));
    }

    private final class SegmentCollector implements LeafCollector {
        private final int docBase;
        private final @Nullable BoostReader values;
        private final DocumentBoost[] byType;

        @SuppressWarnings("NullAway.Init") // Lucene sets it before collecting.
        private Scorable scorer;

        /** The least score, before its document's boost, that could still enter. */
        private float minScore;

        SegmentCollector(int docBase, @Nullable BoostReader values) {
            this.docBase = docBase;
            this.values = values;
            this.byType = values == null ? new DocumentBoost[0] : values.byType(boosts);
        }

        @Override
        public void setScorer(Scorable next) throws IOException {
            scorer = next;
            raiseMinScore();
        }

        @Override
        public void collect(int doc) throws IOException {
            float score = scorer.score();
            if (score < minScore) {
                return;
            }
            float boosted = values == null ? score : (float) (score * values.boost(doc, byType));
            long hit = (long) Float.floatToRawIntBits(boosted) << 32 | Integer.toUnsignedLong(~(docBase + doc));
            if (best.size() < wanted) {
                best.push(hit);
            } else if (hit > best.top()) {
                best.updateTop(hit);
            } else {
                return;
            }
            raiseMinScore();
        }

        /** Documents come in order and a tie goes to the earlier one, so a later one must do strictly better. */
        private void raiseMinScore() throws IOException {
            if (skips && best.size() == wanted) {
                float worst = score(best.top());
                minScore = values == null ? Math.nextUp(worst) : Math.max(0, Math.nextDown((float) (worst / maxBoost)));
                scorer.setMinCompetitiveScore(minScore);
            }
        }
    }
}
