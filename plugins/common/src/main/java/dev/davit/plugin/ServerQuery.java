package dev.davit.plugin;

import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQuery;
import java.io.IOException;
import java.util.Set;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** A Davit query in a server. It holds nothing of the request, since a server's caches keep it and run it again. */
public abstract class ServerQuery extends Query {
    /** The query that is run. */
    protected final DavitQuery query;

    /** Wraps a query. */
    protected ServerQuery(DavitQuery query) {
        this.query = query;
    }

    /** Returns the text with which a fault is reported to the client. */
    public static String describe(QueryException fault) {
        return fault.getMessage() + " (at position " + fault.position() + ")";
    }

    /** Returns the fields in which the query's words look. */
    public final Set<String> fields() {
        return Outline.of(query).fields();
    }

    /** Returns the exception that the server answers with HTTP 400. */
    protected abstract RuntimeException badRequest(QueryException fault);

    /** Creates the query's weight, within the time that the server allows. */
    protected abstract Weight weigh(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException;

    @Override
    public final Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException {
        try {
            return weigh(searcher, mode, boost);
        } catch (QueryException e) {
            throw badRequest(e);
        }
    }

    @Override
    public final void visit(QueryVisitor visitor) {
        query.visit(visitor);
    }

    @Override
    public final String toString(@Nullable String defaultField) {
        return query.toString(defaultField);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ServerQuery that && query.equals(that.query);
    }

    @Override
    public final int hashCode() {
        return 31 * classHash() + query.hashCode();
    }
}
