package dev.davit.lucene.internal.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.davit.internal.match.BoostRanges;
import dev.davit.lucene.internal.layout.BoostReader;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.SortedDocs;
import dev.davit.lucene.internal.query.TermWalk;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A segment with the statistics of its live documents. Lucene's own count the deleted ones until a merge, and Davit's
 * scores must be those of a fresh index. Immutable; a segment's next version is derived from this one.
 */
final class LiveSegment {
    private final LeafReaderContext context;
    private final @Nullable Bits live;
    private final int deleted;
    private final Map<String, Long> deletedLengths;
    private final @Nullable FrequentTerms frequent;
    private final BoostRanges ranges;
    private final TermText allTerms;
    private final TermText writtenForms;

    /** Takes what it can from the same segment in an earlier view, which may have had fewer deletions. */
    LiveSegment(LeafReaderContext context, @Nullable LiveSegment earlier) throws IOException {
        LeafReader reader = context.reader();
        this.context = context;
        this.live = reader.getLiveDocs();
        this.deleted = reader.numDeletedDocs();
        this.allTerms = earlier == null ? new TermText() : earlier.allTerms;
        this.writtenForms = earlier == null ? new TermText() : earlier.writtenForms;
        LiveSegment base = earlier != null && earlier.deleted <= deleted ? earlier : null;
        int[] gone = deleted == (base == null ? 0 : base.deleted)
                ? new int[0]
                : newlyDeleted(base == null ? null : base.live);
        Map<String, Long> lengths = base == null ? Map.of() : base.deletedLengths;
        FrequentTerms terms = base == null ? null : base.frequent;
        deletedLengths = gone.length == 0 ? lengths : addLengths(lengths, gone);
        frequent = gone.length == 0 ? terms : (terms == null ? FrequentTerms.of(reader) : terms).without(gone, reader);
        ranges = base == null || boundsAny(base.ranges, gone) ? scanRanges() : base.ranges;
    }

    LeafReaderContext context() {
        return context;
    }

    LeafReader reader() {
        return context.reader();
    }

    BoostRanges ranges() {
        return ranges;
    }

    /** Visits the matching terms of {@link Layout#ALL_TERMS}, deleted or not. */
    void forEachTerm(TermWalk walk, Budget budget, TermWalk.Visitor visitor) throws IOException {
        allTerms.forEach(walk, reader().terms(Layout.ALL_TERMS), budget, visitor);
    }

    /** Visits the matching terms of {@link Layout#WRITTEN_FORMS}, deleted or not. */
    void forEachWrittenForm(TermWalk walk, Budget budget, TermWalk.Visitor visitor) throws IOException {
        writtenForms.forEach(walk, reader().terms(Layout.WRITTEN_FORMS), budget, visitor);
    }

    long totalLength(String field) throws IOException {
        return reader().getSumTotalTermFreq(field) - deletedLengths.getOrDefault(field, 0L);
    }

    /** Returns the first live document of some postings, or -1. */
    int firstLive(@Nullable PostingsEnum postings) throws IOException {
        while (postings != null && postings.nextDoc() != NO_MORE_DOCS) {
            if (live == null || live.get(postings.docID())) {
                return postings.docID();
            }
        }
        return -1;
    }

    boolean isLive(TermsEnum term) throws IOException {
        return live == null || firstLive(term.postings(null, PostingsEnum.NONE)) >= 0;
    }

    Counter counter() {
        return new Counter();
    }

    /** Counts the live documents of terms in {@link Layout#ALL_TERMS}. For use on one thread. */
    final class Counter {
        private @Nullable PostingsEnum reused;

        int liveDocuments(TermsEnum term) throws IOException {
            if (live == null || frequent == null) {
                return term.docFreq();
            } else if (frequent.covers(term.docFreq())) {
                return term.docFreq() - frequent.deleted(term.term());
            }
            PostingsEnum postings = term.postings(reused, PostingsEnum.NONE);
            reused = postings;
            int documents = 0;
            for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
                documents += live.get(doc) ? 1 : 0;
            }
            return documents;
        }
    }

    private int[] newlyDeleted(@Nullable Bits before) {
        Bits now = Objects.requireNonNull(live);
        return IntStream.range(0, now.length())
                .filter(doc -> !now.get(doc) && (before == null || before.get(doc)))
                .toArray();
    }

    private Map<String, Long> addLengths(Map<String, Long> before, int[] docs) throws IOException {
        Map<String, Long> lengths = new HashMap<>(before);
        for (String field : Layout.textFields(reader().getFieldInfos())) {
            NumericDocValues norms = reader().getNormValues(field);
            for (int at = SortedDocs.nextShared(norms, docs, 0);
                    at < docs.length;
                    at = SortedDocs.nextShared(norms, docs, at + 1)) {
                lengths.merge(field, norms.longValue(), Long::sum);
            }
        }
        return lengths;
    }

    private boolean boundsAny(BoostRanges known, int[] docs) throws IOException {
        BoostReader values = docs.length == 0 ? null : new BoostReader(reader());
        for (int i = 0; values != null && i < docs.length; i++) {
            if (known.isBoundedBy(values.values(docs[i]))) {
                return true;
            }
        }
        return false;
    }

    private BoostRanges scanRanges() throws IOException {
        BoostRanges found = new BoostRanges();
        BoostReader values = new BoostReader(reader());
        for (int doc = 0; !values.typeNames().isEmpty() && doc < reader().maxDoc(); doc++) {
            if (live == null || live.get(doc)) {
                found.include(values.values(doc));
            }
        }
        return found;
    }
}
