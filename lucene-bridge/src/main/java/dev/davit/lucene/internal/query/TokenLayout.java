package dev.davit.lucene.internal.query;

import dev.davit.error.QueryException;
import dev.davit.internal.match.Condition;
import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.Query;

/** How an index records what Lucene's postings have no place for. An implementation is a value that holds no reader. */
public interface TokenLayout {
    /** Returns a field's count of tokens, as well as the norm tells it. Only explanations use this. */
    int length(long norm);

    /** Opens the last token indexes of a field. Called only for a query with an end anchor. */
    LastIndexes lastIndexes(LeafReader segment, String field) throws IOException;

    /** Returns how this field records the number of token indexes that a token covers. */
    Widths widths(Terms field);

    /** Returns a query for the documents that meet a condition on their key or values. */
    default Query filter(Condition condition) {
        throw new QueryException("this index has no tags, numbers or dates to filter by");
    }

    /** Read in ascending order of document. */
    interface LastIndexes {
        /** Returns the last token index in a document that has the field, with the given norm. */
        int of(int document, long norm) throws IOException;
    }
}
