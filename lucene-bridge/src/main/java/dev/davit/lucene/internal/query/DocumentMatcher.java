package dev.davit.lucene.internal.query;

import dev.davit.internal.match.DocumentMatch;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Spans;
import dev.davit.internal.match.TermHit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.jspecify.annotations.Nullable;

/**
 * Applies the engine's semantics to chosen documents. It reads them in batches, one term after another, so that a word
 * with a hundred thousand terms never has more than one of them open.
 */
public final class DocumentMatcher {
    private final Node node;
    private final TokenLayout layout;
    private final IndexSearcher searcher;
    private final boolean needsLastIndex;
    private final Map<Node.Word, Scored> words = new HashMap<>();

    /** A word's terms, each with its scorer. */
    record Scored(List<FieldTerm> terms, List<SimScorer> scorers) {}

    DocumentMatcher(
            Node node,
            Map<Node.Word, List<FieldTerm>> terms,
            TokenLayout layout,
            IndexSearcher searcher,
            ScoreMode mode,
            float boost)
            throws IOException {
        this.node = node;
        this.layout = layout;
        this.searcher = searcher;
        this.needsLastIndex = hasEndAnchor(node);
        TermScorers scorers = new TermScorers(searcher, mode, boost);
        for (Map.Entry<Node.Word, List<FieldTerm>> word : terms.entrySet()) {
            words.put(word.getKey(), new Scored(word.getValue(), scorers.of(word.getValue())));
        }
    }

    /** Starts reading a segment, with or without the offsets that locations need. */
    public Cursor open(LeafReaderContext segment, boolean locations) {
        return new Cursor(segment, locations);
    }

    Node node() {
        return node;
    }

    TokenLayout layout() {
        return layout;
    }

    boolean needsLastIndex() {
        return needsLastIndex;
    }

    Scored termsOf(Node.Word word) {
        return Objects.requireNonNull(words.get(word));
    }

    /** Reads the occurrences of the term in the document that the postings stand on. */
    static Spans spans(PostingsEnum postings, Widths widths, boolean locations) throws IOException {
        int frequency = postings.freq();
        Spans.Builder spans = new Spans.Builder(frequency);
        for (int i = 0; i < frequency; i++) {
            int first = postings.nextPosition();
            int last = first + widths.read(postings) - 1;
            if (locations) {
                // A field without offsets still has its token indexes to report, so its locations get a length.
                int start = postings.startOffset();
                spans.add(first, last, start, start < 0 ? 1 : postings.endOffset() - start);
            } else {
                spans.add(first, last);
            }
        }
        return spans.build();
    }

    private static boolean hasEndAnchor(Node node) {
        boolean found = node instanceof Node.Anchored anchored && anchored.end();
        for (Node child : node.children()) {
            found |= hasEndAnchor(child);
        }
        return found;
    }

    /** Reads batches of one segment, each after the one before. For use on one thread. */
    public final class Cursor {
        private final LeafReaderContext segment;
        private final boolean locations;
        private final SegmentPostings opener;
        private final Budget budget = new Budget(searcher);

        /** For each term of a word, a document below which it has nothing more. Most terms can then skip most batches. */
        private final Map<Node.Word, int[]> nextDocs = new HashMap<>();

        private Cursor(LeafReaderContext segment, boolean locations) {
            this.segment = segment;
            this.locations = locations;
            this.opener = new SegmentPostings(segment);
        }

        /** Returns the match in each of some ascending documents of the segment, or null where there is none. */
        public List<@Nullable DocumentMatch> match(int[] docs) throws IOException {
            Map<Node.Word, List<List<TermHit>>> hits = new HashMap<>();
            for (Map.Entry<Node.Word, Scored> word : words.entrySet()) {
                hits.put(word.getKey(), read(word.getKey(), word.getValue(), docs));
            }
            // The evaluation asks for each word once for each document, and hashing a word is not cheap.
            IdentityHashMap<Node.Word, List<List<TermHit>>> sameHits = new IdentityHashMap<>();
            FilterMatches filters = new FilterMatches(node, layout, searcher, segment, docs);
            List<@Nullable DocumentMatch> matches = new ArrayList<>(docs.length);
            for (int i = 0; i < docs.length; i++) {
                budget.step();
                int slot = i;
                matches.add(DocumentMatch.of(
                        node,
                        word -> Objects.requireNonNull(sameHits.computeIfAbsent(word, hits::get))
                                .get(slot),
                        filter -> filters.passes(filter, slot)));
            }
            return matches;
        }

        private List<List<TermHit>> read(Node.Word word, Scored scored, int[] docs) throws IOException {
            List<List<TermHit>> hits = new ArrayList<>(Collections.nCopies(docs.length, List.of()));
            int[] next = nextDocs.computeIfAbsent(word, unused -> new int[scored.terms.size()]);
            for (int term = 0; term < next.length && docs.length > 0; term++) {
                if (next[term] <= docs[docs.length - 1]) {
                    budget.step();
                    next[term] = read(scored.terms.get(term), scored.scorers.get(term), docs, hits);
                }
            }
            return hits;
        }

        /** Adds one term's hits, and returns a document below which it has nothing after this batch. */
        private int read(FieldTerm term, SimScorer scorer, int[] docs, List<List<TermHit>> hits) throws IOException {
            String field = term.term().field();
            Widths widths = layout.widths(Terms.getTerms(segment.reader(), field));
            PostingsEnum postings = opener.open(term, widths.flags() | (locations ? PostingsEnum.OFFSETS : 0));
            int slot = postings == null ? docs.length : SortedDocs.nextShared(postings, docs, 0);
            if (postings != null && slot < docs.length) {
                String text = term.term().text();
                NumericDocValues norms = segment.reader().getNormValues(field);
                TokenLayout.LastIndexes lastIndexes =
                        needsLastIndex ? layout.lastIndexes(segment.reader(), field) : (doc, norm) -> -1;
                for (; slot < docs.length; slot = SortedDocs.nextShared(postings, docs, slot + 1)) {
                    long norm = TermScorers.norm(norms, docs[slot]);
                    if (hits.get(slot).isEmpty()) {
                        hits.set(slot, new ArrayList<>(2));
                    }
                    hits.get(slot)
                            .add(new TermHit(
                                    field,
                                    text,
                                    term.documentFrequency(),
                                    term.boost(),
                                    layout.length(norm),
                                    lastIndexes.of(docs[slot], norm),
                                    scorer.score((float) postings.freq(), norm),
                                    spans(postings, widths, locations)));
                }
            }
            return postings == null ? DocIdSetIterator.NO_MORE_DOCS : postings.docID();
        }
    }
}
