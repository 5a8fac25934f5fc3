package dev.davit.lucene.internal.query;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReaderContext;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermStates;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;

/**
 * A term in one field, with its boost and with where it was found, so that no scorer looks it up again. Two are equal if
 * their terms and boosts are. Filled by a {@link Lexicon} and then only read.
 */
public final class FieldTerm {
    private final Term term;
    private final double boost;
    private final Object readerId;
    private final @Nullable TermState[] states;
    private int postings;
    private int documentFrequency;
    private long totalFrequency;

    /** Creates a term that has not yet been found in any segment of the reader. */
    public FieldTerm(Term term, double boost, IndexReaderContext reader) {
        this(term, boost, reader.id(), new TermState[reader.leaves().size()]);
    }

    private FieldTerm(Term term, double boost, Object readerId, @Nullable TermState[] states) {
        this.term = term;
        this.boost = boost;
        this.readerId = readerId;
        this.states = states;
    }

    /** Notes that an enumeration of a segment stands on this term. */
    public void foundAt(LeafReaderContext segment, TermsEnum found) throws IOException {
        states[segment.ord] = found.termState();
        postings += found.docFreq();
    }

    /** Adds to the figures that the searcher is given when it is asked for this term's statistics. */
    public void addStatistics(int documents, long occurrences) {
        documentFrequency += documents;
        totalFrequency += occurrences;
    }

    /** Returns the field and the term's bytes. */
    public Term term() {
        return term;
    }

    double boost() {
        return boost;
    }

    int documentFrequency() {
        return documentFrequency;
    }

    long totalFrequency() {
        return totalFrequency;
    }

    /** Returns the length of its postings in all segments, deleted documents included. */
    int postings() {
        return postings;
    }

    FieldTerm boosted(double factor) {
        FieldTerm copy = new FieldTerm(term, boost * factor, readerId, states);
        copy.postings = postings;
        copy.addStatistics(documentFrequency, totalFrequency);
        return copy;
    }

    /** Moves an enumeration of this term's field to it, and tells whether the segment has it. */
    boolean seek(TermsEnum terms, LeafReaderContext segment) throws IOException {
        if (!ReaderUtil.getTopLevelContext(segment).id().equals(readerId)) {
            return terms.seekExact(term.bytes());
        }
        TermState state = states[segment.ord];
        if (state != null) {
            terms.seekExact(term.bytes(), state);
        }
        return state != null;
    }

    /** Returns Lucene's own query for this term, on the reader in which it was found. */
    Query toQuery(IndexReaderContext reader) {
        TermStates found = new TermStates(reader);
        for (int segment = 0; segment < states.length; segment++) {
            TermState state = states[segment];
            if (state != null) {
                found.register(state, segment);
            }
        }
        found.accumulateStatistics(documentFrequency, totalFrequency);
        Query query = new TermQuery(term, found);
        return boost == 1 ? query : new BoostQuery(query, (float) boost);
    }

    /** Reports terms to a visitor, in one call so that they count as one clause. */
    static void visit(Stream<FieldTerm> terms, Query query, QueryVisitor visitor) {
        Term[] accepted = terms.map(FieldTerm::term)
                .filter(term -> visitor.acceptField(term.field()))
                .toArray(Term[]::new);
        if (accepted.length > 0) {
            visitor.getSubVisitor(BooleanClause.Occur.SHOULD, query).consumeTerms(query, accepted);
        }
    }

    /** Prints the first few of many terms. */
    static String toString(List<FieldTerm> terms) {
        int shown = 8;
        String more = terms.size() > shown ? " and " + (terms.size() - shown) + " more" : "";
        return terms.stream().limit(shown).map(FieldTerm::toString).collect(Collectors.joining(" ")) + more;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldTerm that && term.equals(that.term) && boost == that.boost;
    }

    @Override
    public int hashCode() {
        return 31 * term.hashCode() + Double.hashCode(boost);
    }

    @Override
    public String toString() {
        return boost == 1 ? term.toString() : term + "^" + (float) boost;
    }
}
