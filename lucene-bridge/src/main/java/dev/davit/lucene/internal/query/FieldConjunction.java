package dev.davit.lucene.internal.query;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.davit.internal.match.Node;
import dev.davit.internal.match.Spans;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MaxScoreCache;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/** The documents that have every word of a positional part in one field: a cursor that can skip by score. */
final class FieldConjunction {

    /** Left to right, as they stand in the node. */
    private final Word[] words;

    /** The same words, rarest first. */
    private final Word[] byCost;

    private final @Nullable NumericDocValues norms;
    private final TokenLayout.LastIndexes lastIndexes;
    private final Widths widths;
    private final boolean scores;
    private final SpanSource spans;

    /** In the current window, the most that the words from each place in {@link #byCost} on can add. */
    private final double[] remaining;

    private int windowEnd = -1;
    private int doc = -1;
    private int normDoc = -1;
    private long norm;

    /** The term of one word in one field. */
    record Operand(FieldTerm term, SimScorer scorer) {}

    private interface SpanSource {
        Spans read(int lastIndex);
    }

    private static final class Word {
        final PostingsEnum postings;
        final SimScorer scorer;
        final @Nullable MaxScoreCache bounds;
        int shallow = -1;

        Word(TermsEnum term, SimScorer scorer, int flags, ScoreMode mode) throws IOException {
            ImpactsEnum impacts = mode == ScoreMode.TOP_SCORES ? term.impacts(flags) : null;
            this.postings = impacts == null ? term.postings(null, flags) : impacts;
            this.scorer = scorer;
            this.bounds = impacts == null ? null : new MaxScoreCache(impacts, scorer);
        }

        int advanceShallow(int target) throws IOException {
            shallow = Math.max(shallow, Math.max(target, postings.docID()));
            return bounds == null || shallow == NO_MORE_DOCS ? NO_MORE_DOCS : bounds.advanceShallow(shallow);
        }

        float maxScore(int upTo) throws IOException {
            if (postings.docID() > upTo || postings.docID() == NO_MORE_DOCS) {
                return 0;
            }
            return bounds == null || Math.max(shallow, postings.docID()) < 0
                    ? scorer.score(Float.MAX_VALUE, 1)
                    : bounds.getMaxScore(upTo);
        }

        int advance(int target) throws IOException {
            return postings.docID() < target ? postings.advance(target) : postings.docID();
        }
    }

    private FieldConjunction(
            DocumentMatcher matcher, List<Word> words, String field, LeafReader segment, Widths widths, boolean scores)
            throws IOException {

        this.words = words.toArray(Word[]::new);
        this.byCost = this.words.clone();
        Arrays.sort(byCost, Comparator.comparingLong(word -> word.postings.cost()));
        this.norms = segment.getNormValues(field);
        this.lastIndexes =
                matcher.needsLastIndex() ? matcher.layout().lastIndexes(segment, field) : (unused, length) -> -1;
        this.widths = widths;
        this.scores = scores;
        this.remaining = new double[byCost.length + 1];
        this.spans = source(matcher.node(), words.iterator());
    }

    /** Returns, for each field that has every word in some segment, their terms from left to right. */
    static List<List<Operand>> byField(DocumentMatcher matcher) {
        List<Node.Word> words = wordsOf(matcher.node(), new ArrayList<>());
        Map<String, List<Operand>> fields = new LinkedHashMap<>();
        for (Node.Word word : words) {
            DocumentMatcher.Scored found = matcher.termsOf(word);
            for (int i = 0; i < found.terms().size(); i++) {
                fields.computeIfAbsent(found.terms().get(i).term().field(), unused -> new ArrayList<>())
                        .add(new Operand(found.terms().get(i), found.scorers().get(i)));
            }
        }
        fields.values().removeIf(operands -> operands.size() < words.size());
        return List.copyOf(fields.values());
    }

    /** Returns null if the field lacks one of the words in this segment. */
    static @Nullable FieldConjunction open(
            DocumentMatcher matcher, List<Operand> operands, LeafReaderContext segment, ScoreMode mode)
            throws IOException {
        String field = operands.get(0).term.term().field();
        Terms dictionary = segment.reader().terms(field);
        if (dictionary == null) {
            return null;
        }
        Widths widths = matcher.layout().widths(dictionary);
        TermsEnum terms = dictionary.iterator();
        List<Word> words = new ArrayList<>();
        for (Operand operand : operands) {
            if (!operand.term.seek(terms, segment)) {
                return null;
            }
            words.add(new Word(terms, operand.scorer, widths.flags(), mode));
        }
        return new FieldConjunction(matcher, words, field, segment.reader(), widths, mode.needsScores());
    }

    /** Allows for sums being taken in another order than their bounds. */
    static float roundUp(double bound) {
        return (float) (bound * (1 + 1e-9));
    }

    int doc() {
        return doc;
    }

    long cost() {
        return byCost[0].postings.cost();
    }

    float matchCost() {
        return 100f * words.length;
    }

    /** Moves to the first document from the target on that has every word. */
    void advance(int target) throws IOException {
        int candidate = byCost[0].advance(target);
        for (int i = 1; i < byCost.length && candidate != NO_MORE_DOCS; i++) {
            int next = byCost[i].advance(candidate);
            if (next > candidate) {
                candidate = byCost[0].advance(next);
                i = 0;
            }
        }
        doc = candidate;
    }

    /**
     * Returns where to {@link #advance} to so as to pass over the documents below a limit that cannot reach a score.
     * It skips whole blocks by their bounds, and in a block looks for the next word only while the score is in reach.
     */
    int skipBelow(float minScore, int from, int limit) throws IOException {
        int target = Math.max(from, byCost[0].postings.docID());
        while (target < limit) {
            if (target > windowEnd) {
                startWindow(target);
            }
            if (roundUp(remaining[0]) < minScore) {
                target = windowEnd == NO_MORE_DOCS ? limit : windowEnd + 1;
                continue;
            }
            int candidate = byCost[0].advance(target);
            target = candidate > windowEnd || candidate >= limit ? candidate : nextInReach(candidate, minScore);
            if (target == candidate && candidate <= windowEnd) {
                break;
            }
        }
        return Math.min(target, limit);
    }

    /** Returns the candidate if it has every word and reaches the score, and otherwise the next document to try. */
    private int nextInReach(int candidate, float minScore) throws IOException {
        double sum = 0;
        for (int i = 0; i < byCost.length; i++) {
            int next = byCost[i].advance(candidate);
            if (next > candidate) {
                return next;
            }
            sum += score(byCost[i], candidate);
            if (roundUp(sum + remaining[i + 1]) < minScore) {
                return candidate + 1;
            }
        }
        return candidate;
    }

    private void startWindow(int target) throws IOException {
        windowEnd = advanceShallow(target);
        for (int i = byCost.length - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + byCost[i].maxScore(windowEnd);
        }
    }

    /** Prepares the bounds from the target on, and returns the end of the rarest word's block. */
    int advanceShallow(int target) throws IOException {
        if (doc == NO_MORE_DOCS) {
            return NO_MORE_DOCS;
        }
        for (int i = 1; i < byCost.length; i++) {
            byCost[i].advanceShallow(target);
        }
        return byCost[0].advanceShallow(target);
    }

    double maxScore(int upTo) throws IOException {
        double sum = 0;
        for (int i = 0; i < byCost.length && doc <= upTo && doc != NO_MORE_DOCS; i++) {
            sum += byCost[i].maxScore(upTo);
        }
        return sum;
    }

    /** Returns the field's score, should it turn out to have a span. */
    double score() throws IOException {
        double sum = 0;
        for (int i = 0; scores && i < words.length; i++) {
            sum += score(words[i], doc);
        }
        return sum;
    }

    /** Reads the positions, which can be done once for each document. */
    boolean hasSpan() throws IOException {
        try {
            return !spans.read(lastIndexes.of(doc, norm(doc))).isEmpty();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private float score(Word word, int document) throws IOException {
        return word.scorer.score((float) word.postings.freq(), norm(document));
    }

    private long norm(int document) throws IOException {
        if (normDoc != document) {
            norm = TermScorers.norm(norms, document);
            normDoc = document;
        }
        return norm;
    }

    /** A word's positions are read only when the engine asks, so a phrase that breaks early leaves the rest unread. */
    private SpanSource source(Node part, Iterator<Word> remainingWords) {
        if (part instanceof Node.Positional positional) {
            List<SpanSource> children = new ArrayList<>();
            for (Node child : part.children()) {
                children.add(source(child, remainingWords));
            }
            return lastIndex -> positional.combine(child -> children.get(child).read(lastIndex), lastIndex);
        }
        PostingsEnum postings = remainingWords.next().postings;
        return lastIndex -> {
            try {
                return DocumentMatcher.spans(postings, widths, false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private static List<Node.Word> wordsOf(Node part, List<Node.Word> found) {
        if (part instanceof Node.Word word) {
            found.add(word);
        }
        part.children().forEach(child -> wordsOf(child, found));
        return found;
    }
}
