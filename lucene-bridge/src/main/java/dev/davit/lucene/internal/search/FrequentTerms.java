package dev.davit.lucene.internal.search;

import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.SortedDocs;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/**
 * For the terms of a segment that are too frequent to count during a search, how many of their documents are deleted.
 * Immutable.
 *
 * <p>The threshold grows with the segment, so the number of such terms, and with it the cost of one deletion, does not.
 */
final class FrequentTerms {
    private static final int LEAST_THRESHOLD = 64;

    /** A term is frequent if one in so many documents has it. */
    private static final int RARITY = 1024;

    private final int threshold;
    private final Map<BytesRef, Entry> entries;
    private final int[] deleted;

    private record Entry(int number, TermState state) {}

    private FrequentTerms(int threshold, Map<BytesRef, Entry> entries, int[] deleted) {
        this.threshold = threshold;
        this.entries = entries;
        this.deleted = deleted;
    }

    /** Finds the frequent terms of a segment, with nothing deleted. */
    static FrequentTerms of(LeafReader segment) throws IOException {
        int threshold = Math.max(LEAST_THRESHOLD, segment.maxDoc() / RARITY);
        Map<BytesRef, Entry> entries = new LinkedHashMap<>();
        TermsEnum terms = Terms.getTerms(segment, Layout.ALL_TERMS).iterator();
        while (segment.maxDoc() >= threshold && terms.next() != null) {
            if (terms.docFreq() >= threshold) {
                entries.put(BytesRef.deepCopyOf(terms.term()), new Entry(entries.size(), terms.termState()));
            }
        }
        return new FrequentTerms(threshold, entries, new int[entries.size()]);
    }

    /** Returns the counts after some more documents, given in ascending order, have been deleted. */
    FrequentTerms without(int[] docs, LeafReader segment) throws IOException {
        int[] counts = deleted.clone();
        TermsEnum terms = Terms.getTerms(segment, Layout.ALL_TERMS).iterator();
        PostingsEnum postings = null;
        for (Map.Entry<BytesRef, Entry> term : entries.entrySet()) {
            terms.seekExact(term.getKey(), term.getValue().state);
            postings = terms.postings(postings, PostingsEnum.NONE);
            for (int at = SortedDocs.nextShared(postings, docs, 0);
                    at < docs.length;
                    at = SortedDocs.nextShared(postings, docs, at + 1)) {
                counts[term.getValue().number]++;
            }
        }
        return new FrequentTerms(threshold, entries, counts);
    }

    boolean covers(int documentFrequency) {
        return documentFrequency >= threshold;
    }

    int deleted(BytesRef term) {
        return deleted[Objects.requireNonNull(entries.get(term)).number];
    }
}
