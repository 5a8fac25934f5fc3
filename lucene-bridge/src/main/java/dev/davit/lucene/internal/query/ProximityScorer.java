package dev.davit.lucene.internal.query;

import dev.davit.internal.match.Node;
import dev.davit.lucene.internal.query.FieldConjunction.Operand;
import dev.davit.lucene.internal.version.BaseScorer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The fast scorer for positional operators on single terms. Such a part scores as the sum of its words, so a document's
 * score is known before its positions are, and positions are read only where that score could reach the top.
 */
final class ProximityScorer extends BaseScorer {
    /** The fields are merged by looking at each, which suits only a few. */
    private static final int MAX_FIELDS = 8;

    /** The costliest comes last. Only that one skips by score, between the documents of the others. */
    private final FieldConjunction[] fields;

    private final Budget budget;
    private int doc = -1;
    private float score;
    private float minScore;

    private final DocIdSetIterator approximation = new DocIdSetIterator() {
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
            int next = NO_MORE_DOCS;
            for (int i = 0; i < fields.length; i++) {
                FieldConjunction field = fields[i];
                if (field.doc() < target) {
                    field.advance(
                            i == fields.length - 1 && minScore > 0 ? field.skipBelow(minScore, target, next) : target);
                }
                next = Math.min(next, field.doc());
            }
            doc = next;
            return doc;
        }

        @Override
        public long cost() {
            return Arrays.stream(fields).mapToLong(FieldConjunction::cost).sum();
        }
    };

    private final TwoPhaseIterator check = new TwoPhaseIterator(approximation) {
        @Override
        public boolean matches() throws IOException {
            budget.step();
            double sum = 0;
            boolean matched = false;
            for (FieldConjunction field : fields) {
                sum += minScore > 0 && field.doc() == doc ? field.score() : 0;
            }
            if ((float) sum < minScore) {
                return false;
            }
            sum = 0;
            for (FieldConjunction field : fields) {
                if (field.doc() == doc && field.hasSpan()) {
                    matched = true;
                    sum += field.score();
                }
            }
            score = (float) sum;
            return matched;
        }

        @Override
        public float matchCost() {
            return fields[fields.length - 1].matchCost();
        }
    };

    private final DocIdSetIterator iterator = TwoPhaseIterator.asDocIdSetIterator(check);

    private ProximityScorer(Weight weight, List<FieldConjunction> fields, Budget budget) {
        super(weight);
        this.fields = fields.toArray(FieldConjunction[]::new);
        this.budget = budget;
        Arrays.sort(this.fields, Comparator.comparingLong(FieldConjunction::cost));
    }

    /** Tells whether a node has only positional operators, on words that have at most one term in each field. */
    static boolean fits(Node node, Map<Node.Word, List<FieldTerm>> terms) {
        if (node instanceof Node.Word word) {
            List<FieldTerm> found = Objects.requireNonNull(terms.get(word));
            Set<String> seen = new HashSet<>();
            return found.stream().allMatch(term -> seen.add(term.term().field()));
        }
        boolean fits = node instanceof Node.Positional;
        for (Node child : node.children()) {
            fits = fits && fits(child, terms);
        }
        return fits;
    }

    /** Returns null if no field of the segment has all the words. */
    static @Nullable Scorer open(
            Weight weight, DocumentMatcher matcher, LeafReaderContext segment, ScoreMode mode, Budget budget)
            throws IOException {
        List<List<Operand>> byField = FieldConjunction.byField(matcher);
        if (byField.size() > MAX_FIELDS) {
            return fieldByField(weight, matcher, byField, segment, mode, budget);
        }
        List<FieldConjunction> fields = new ArrayList<>();
        for (List<Operand> operands : byField) {
            FieldConjunction field = FieldConjunction.open(matcher, operands, segment, mode);
            if (field != null) {
                fields.add(field);
            }
        }
        return fields.isEmpty() ? null : new ProximityScorer(weight, fields, budget);
    }

    /** Reads each of many fields to its end, so that only one is open at a time. */
    private static Scorer fieldByField(
            Weight weight,
            DocumentMatcher matcher,
            List<List<Operand>> byField,
            LeafReaderContext segment,
            ScoreMode mode,
            Budget budget)
            throws IOException {
        ScoreTable table = new ScoreTable(segment.reader().maxDoc(), byField.size());
        ScoreMode exhaustive = mode.needsScores() ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
        int matches = 0;
        for (List<Operand> operands : byField) {
            budget.step();
            FieldConjunction field = FieldConjunction.open(matcher, operands, segment, exhaustive);
            if (field == null) {
                continue;
            }
            for (field.advance(0); field.doc() != DocIdSetIterator.NO_MORE_DOCS; field.advance(field.doc() + 1)) {
                budget.step();
                if (field.hasSpan()) {
                    table.add(field.doc(), (float) field.score());
                    matches++;
                }
            }
        }
        return table.scorer(weight, matches);
    }

    @Override
    public DocIdSetIterator iterator() {
        return iterator;
    }

    @Override
    public TwoPhaseIterator twoPhaseIterator() {
        return check;
    }

    @Override
    public int docID() {
        return doc;
    }

    @Override
    public float score() {
        return score;
    }

    @Override
    public int advanceShallow(int target) throws IOException {
        int upTo = DocIdSetIterator.NO_MORE_DOCS;
        for (FieldConjunction field : fields) {
            upTo = Math.min(upTo, field.advanceShallow(target));
        }
        return upTo;
    }

    @Override
    public float getMaxScore(int upTo) throws IOException {
        double sum = 0;
        for (FieldConjunction field : fields) {
            sum += field.maxScore(upTo);
        }
        return FieldConjunction.roundUp(sum);
    }

    @Override
    public void setMinCompetitiveScore(float score) {
        minScore = score;
    }
}
