package dev.davit.lucene.internal.query;

import dev.davit.lucene.internal.version.BaseWeight;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Any of many terms, scored as the sum of their scores. It reads one term after another into a table of scores, so a
 * term costs its postings and little else: there is no clause, scorer or heap entry for it.
 */
final class TermSumQuery extends Query {
    private final List<FieldTerm> terms;

    TermSumQuery(List<FieldTerm> terms) {
        this.terms = terms;
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException {
        return new SumWeight(searcher, mode, new TermScorers(searcher, mode, boost).of(terms));
    }

    @Override
    public void visit(QueryVisitor visitor) {
        FieldTerm.visit(terms.stream(), this, visitor);
    }

    @Override
    public String toString(String defaultField) {
        return "sum(" + FieldTerm.toString(terms) + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TermSumQuery that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return 31 * classHash() + terms.hashCode();
    }

    private final class SumWeight extends BaseWeight {
        private final IndexSearcher searcher;
        private final ScoreMode mode;
        private final List<SimScorer> scorers;
        private final long postings =
                terms.stream().mapToLong(FieldTerm::postings).sum();

        SumWeight(IndexSearcher searcher, ScoreMode mode, List<SimScorer> scorers) {
            super(TermSumQuery.this);
            this.searcher = searcher;
            this.mode = mode;
            this.scorers = scorers;
        }

        @Override
        public ScorerSupplier scorerSupplier(LeafReaderContext segment) {
            long share = postings
                    * segment.reader().maxDoc()
                    / Math.max(
                            1, ReaderUtil.getTopLevelContext(segment).reader().maxDoc());
            return new ScorerSupplier() {
                @Override
                public Scorer get(long leadCost) throws IOException {
                    return read(segment, new ScoreTable(segment.reader().maxDoc(), share))
                            .scorer(SumWeight.this, cost());
                }

                @Override
                public long cost() {
                    return Math.min(share + 1, segment.reader().maxDoc());
                }
            };
        }

        private ScoreTable read(LeafReaderContext segment, ScoreTable table) throws IOException {
            Budget budget = new Budget(searcher);
            SegmentPostings opener = new SegmentPostings(segment);
            for (int i = 0; i < terms.size(); i++) {
                budget.step();
                PostingsEnum docs =
                        opener.open(terms.get(i), mode.needsScores() ? PostingsEnum.FREQS : PostingsEnum.NONE);
                if (docs == null) {
                    continue;
                }
                SimScorer scorer = scorers.get(i);
                NumericDocValues norms = mode.needsScores()
                        ? segment.reader().getNormValues(terms.get(i).term().field())
                        : null;
                for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
                    table.add(
                            doc,
                            mode.needsScores() ? scorer.score((float) docs.freq(), TermScorers.norm(norms, doc)) : 0);
                }
            }
            return table;
        }

        @Override
        public Explanation explain(LeafReaderContext segment, int doc) throws IOException {
            SegmentPostings opener = new SegmentPostings(segment);
            List<Explanation> parts = new ArrayList<>();
            double sum = 0;
            for (int i = 0; i < terms.size(); i++) {
                PostingsEnum docs = opener.open(terms.get(i), PostingsEnum.FREQS);
                if (docs != null && docs.advance(doc) == doc) {
                    long norm = TermScorers.norm(
                            segment.reader().getNormValues(terms.get(i).term().field()), doc);
                    Explanation term = scorers.get(i)
                            .explain(Explanation.match((float) docs.freq(), "freq, occurrences of the term"), norm);
                    parts.add(Explanation.match(term.getValue(), "weight(" + terms.get(i) + "), result of:", term));
                    sum += term.getValue().floatValue();
                }
            }
            return parts.isEmpty()
                    ? Explanation.noMatch("no matching term")
                    : Explanation.match((float) sum, "sum of:", parts);
        }

        @Override
        public @Nullable Matches matches(LeafReaderContext segment, int doc) throws IOException {
            Map<String, List<BytesRef>> byField = new TreeMap<>();
            terms.forEach(term -> byField.computeIfAbsent(term.term().field(), unused -> new ArrayList<>())
                    .add(term.term().bytes()));
            List<Matches> found = new ArrayList<>();
            for (Map.Entry<String, List<BytesRef>> field : byField.entrySet()) {
                Matches matches = MatchesUtils.forField(field.getKey(), () -> {
                    Iterator<BytesRef> each = field.getValue().iterator();
                    return MatchesUtils.disjunction(
                            segment, doc, getQuery(), field.getKey(), () -> each.hasNext() ? each.next() : null);
                });
                if (matches != null) {
                    found.add(matches);
                }
            }
            return MatchesUtils.fromSubMatches(found);
        }

        /** Lucene would keep the query as the key, and does not count what a long list of terms takes. */
        @Override
        public boolean isCacheable(LeafReaderContext segment) {
            return terms.size() <= 256;
        }
    }
}
