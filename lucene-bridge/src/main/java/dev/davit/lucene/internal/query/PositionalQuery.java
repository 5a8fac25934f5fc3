package dev.davit.lucene.internal.query;

import dev.davit.internal.match.DocumentMatch;
import dev.davit.internal.match.Node;
import dev.davit.lucene.internal.version.BaseWeight;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A phrase, near, precedes or anchored part, as a conjunction with a check of positions. Lucene's phrase, span and
 * interval queries differ from Davit's semantics in their matches and their scores, so they cannot serve.
 */
final class PositionalQuery extends Query {
    private final Node node;
    private final Map<Node.Word, List<FieldTerm>> terms;
    private final TokenLayout layout;
    private final @Nullable Query candidates;

    /**
     * Creates the query.
     *
     * @param candidates matches at least the documents that the node does; null if {@link ProximityScorer} fits the node
     */
    PositionalQuery(Node node, Map<Node.Word, List<FieldTerm>> terms, TokenLayout layout, @Nullable Query candidates) {
        this.node = node;
        this.terms = terms;
        this.layout = layout;
        this.candidates = candidates;
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException {
        return new PositionalWeight(
                searcher,
                mode,
                new DocumentMatcher(node, terms, layout, searcher, mode, boost),
                candidates == null ? null : candidates.createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1));
    }

    @Override
    public void visit(QueryVisitor visitor) {
        FieldTerm.visit(terms.values().stream().flatMap(List::stream), this, visitor);
    }

    @Override
    public String toString(String defaultField) {
        return print(node);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PositionalQuery that
                && node.equals(that.node)
                && terms.equals(that.terms)
                && layout.equals(that.layout);
    }

    @Override
    public int hashCode() {
        return 31 * classHash() + node.hashCode();
    }

    private String print(Node part) {
        if (part instanceof Node.Word word) {
            return "(" + FieldTerm.toString(Objects.requireNonNull(terms.get(word))) + ")";
        } else if (part instanceof Node.Filter filter) {
            return filter.text();
        }
        StringJoiner text = new StringJoiner(", ", operator(part) + "(", ")");
        for (int i = 0; i < part.children().size(); i++) {
            text.add((part instanceof Node.And and && and.clauses().get(i).excluded() ? "-" : "")
                    + print(part.children().get(i)));
        }
        return text.toString();
    }

    private static String operator(Node part) {
        if (part instanceof Node.Near near) {
            return (near.ordered() ? "followedBy/" : "near/") + near.distance();
        } else if (part instanceof Node.Anchored anchored) {
            return anchored.start() && anchored.end() ? "whole" : anchored.start() ? "first" : "last";
        } else if (part instanceof Node.Or or) {
            return or.minimum() == 1 ? "or" : "atLeast/" + or.minimum();
        }
        return part instanceof Node.Phrase ? "phrase" : part instanceof Node.Before ? "before" : "and";
    }

    private final class PositionalWeight extends BaseWeight {
        private final IndexSearcher searcher;
        private final ScoreMode mode;
        private final DocumentMatcher matcher;
        private final @Nullable Weight candidateWeight;

        PositionalWeight(
                IndexSearcher searcher, ScoreMode mode, DocumentMatcher matcher, @Nullable Weight candidateWeight) {
            super(PositionalQuery.this);
            this.searcher = searcher;
            this.mode = mode;
            this.matcher = matcher;
            this.candidateWeight = candidateWeight;
        }

        @Override
        public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment) throws IOException {
            Scorer scorer;
            if (candidateWeight == null) {
                scorer = ProximityScorer.open(this, matcher, segment, mode, new Budget(searcher));
            } else {
                Scorer candidate = candidateWeight.scorer(segment);
                scorer = candidate == null
                        ? null
                        : new BatchScorer(this, candidate.iterator(), matcher.open(segment, false));
            }
            return scorer == null
                    ? null
                    : new ScorerSupplier() {
                        @Override
                        public Scorer get(long leadCost) {
                            return scorer;
                        }

                        @Override
                        public long cost() {
                            return scorer.iterator().cost();
                        }
                    };
        }

        @Override
        public Explanation explain(LeafReaderContext segment, int doc) throws IOException {
            DocumentMatch match =
                    matcher.open(segment, false).match(new int[] {doc}).get(0);
            if (match == null) {
                return Explanation.noMatch("the words of " + getQuery() + " are missing or not in place");
            }
            List<Explanation> parts = match.fields().values().stream()
                    .flatMap(field -> field.terms().stream())
                    .map(term -> Explanation.match(
                            (float) term.score(),
                            "weight(" + term.field() + ":" + term.term() + "), with freq="
                                    + term.spans().size()))
                    .toList();
            return Explanation.match((float) match.score(), "sum of:", parts);
        }

        @Override
        public @Nullable Matches matches(LeafReaderContext segment, int doc) throws IOException {
            DocumentMatch match =
                    matcher.open(segment, true).match(new int[] {doc}).get(0);
            return match == null ? null : LocationMatches.of(match, getQuery());
        }

        /** Not with an end anchor, which may read doc values, nor with more terms than Lucene should keep as a key. */
        @Override
        public boolean isCacheable(LeafReaderContext segment) {
            return !matcher.needsLastIndex()
                    && terms.values().stream().mapToInt(List::size).sum() <= 256;
        }
    }
}
