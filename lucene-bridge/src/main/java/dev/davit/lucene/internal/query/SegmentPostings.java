package dev.davit.lucene.internal.query;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/** Opens the postings of many terms in one segment, one after another, reusing one enumeration for each field. */
final class SegmentPostings {
    private final LeafReaderContext segment;
    private final Map<String, TermsEnum> termsByField = new HashMap<>();
    private final Map<String, PostingsEnum> postingsByField = new HashMap<>();

    SegmentPostings(LeafReaderContext segment) {
        this.segment = segment;
    }

    /** Returns the postings of a term, or null if the segment lacks it. They last until the next call. */
    @Nullable
    PostingsEnum open(FieldTerm term, int flags) throws IOException {
        String field = term.term().field();
        TermsEnum terms = termsByField.get(field);
        if (terms == null) {
            terms = Terms.getTerms(segment.reader(), field).iterator();
            termsByField.put(field, terms);
        }
        if (terms == TermsEnum.EMPTY || !term.seek(terms, segment)) {
            return null;
        }
        PostingsEnum postings = terms.postings(postingsByField.get(field), flags);
        postingsByField.put(field, postings);
        return postings;
    }
}
