package dev.davit.lucene.internal.host;

import dev.davit.lucene.internal.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A reader's figures as a Davit index has them: of live documents only, and a term's across all fields with norms. */
public final class LiveStatistics {
    private static final int MAX_REMEMBERED_TERMS = 50_000;

    private final List<LeafReaderContext> segments;
    private final List<List<String>> textFields;
    private final Map<String, Long> lengths = new ConcurrentHashMap<>();
    private final Map<BytesRef, Integer> frequencies = new ConcurrentHashMap<>();

    /** Starts with nothing counted. */
    public LiveStatistics(IndexReader reader) {
        segments = reader.leaves();
        textFields = segments.stream()
                .map(segment -> Layout.textFields(segment.reader().getFieldInfos()))
                .toList();
    }

    /** Returns a field's tokens in all live documents. */
    public long totalLength(String field) throws IOException {
        Long known = lengths.get(field);
        if (known != null) {
            return known;
        }
        long total = 0;
        for (LeafReaderContext segment : segments) {
            total += Terms.getTerms(segment.reader(), field).getSumTotalTermFreq();
            Bits live = segment.reader().getLiveDocs();
            NumericDocValues norms = live == null ? null : segment.reader().getNormValues(field);
            while (live != null && norms != null && norms.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                total -= live.get(norms.docID()) ? 0 : HostNorms.length(norms.longValue());
            }
        }
        lengths.put(field, total);
        return total;
    }

    /** Returns how many live documents have a term in any field with norms, or in its own if that has none. */
    public int documentFrequency(Term term) throws IOException {
        if (textFields.stream().noneMatch(fields -> fields.contains(term.field()))) {
            return count(term.bytes(), Collections.nCopies(segments.size(), List.of(term.field())));
        }
        Integer documents = frequencies.get(term.bytes());
        if (documents == null) {
            documents = count(term.bytes(), textFields);
            if (frequencies.size() >= MAX_REMEMBERED_TERMS) {
                frequencies.clear();
            }
            frequencies.put(BytesRef.deepCopyOf(term.bytes()), documents);
        }
        return documents;
    }

    private int count(BytesRef term, List<List<String>> fieldsBySegment) throws IOException {
        int documents = 0;
        for (LeafReaderContext segment : segments) {
            List<TermsEnum> found = new ArrayList<>();
            for (String field : fieldsBySegment.get(segment.ord)) {
                TermsEnum terms = Terms.getTerms(segment.reader(), field).iterator();
                if (terms.seekExact(term)) {
                    found.add(terms);
                }
            }
            Bits live = segment.reader().getLiveDocs();
            documents += found.size() == 1 && live == null ? found.get(0).docFreq() : countUnion(found, live);
        }
        return documents;
    }

    private static int countUnion(List<TermsEnum> terms, @Nullable Bits live) throws IOException {
        PriorityQueue<PostingsEnum> open = new PriorityQueue<>(Comparator.comparingInt(PostingsEnum::docID));
        for (TermsEnum term : terms) {
            open.add(term.postings(null, PostingsEnum.NONE));
        }
        int documents = 0;
        for (int last = -1; !open.isEmpty(); ) {
            PostingsEnum first = open.remove();
            if (first.docID() > last) {
                last = first.docID();
                documents += live == null || live.get(last) ? 1 : 0;
            }
            if (first.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                open.add(first);
            }
        }
        return documents;
    }
}
