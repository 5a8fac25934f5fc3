package dev.davit.lucene;

import dev.davit.error.QueryException;
import dev.davit.lucene.internal.host.HostFields;
import dev.davit.lucene.internal.host.HostSearch;
import dev.davit.lucene.internal.host.QueryOutline;
import dev.davit.result.Plan;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A Davit query as a Lucene query, for an index that the application wrote itself. A {@link DavitQueryParser} makes it.
 *
 * <p>It is immutable and holds no reader: its words are looked up, and its field patterns resolved, each time a searcher
 * runs it. Scores come from that searcher's similarity and statistics. Running it throws {@link QueryException} if a
 * field cannot support what the query asks, and {@code ExitableDirectoryReader.ExitingReaderException} if the
 * searcher's timeout passes while terms or positions are being read.
 *
 * <p>Two are equal if their trees and their parsers' settings are, and the parsers have the same analyzer instance.
 */
public final class DavitQuery extends Query {
    private final dev.davit.query.Query tree;
    private final HostFields fields;
    private final QueryOutline outline;

    DavitQuery(dev.davit.query.Query tree, HostFields fields) {
        this.tree = tree;
        this.fields = fields;
        this.outline = new QueryOutline(tree, fields);
    }

    /** Returns the query as it was parsed, before analysis. */
    public dev.davit.query.Query tree() {
        return tree;
    }

    /** Runs the query step by step on a searcher's live documents, and returns what each step found and took. */
    public Plan plan(IndexSearcher searcher) throws IOException {
        return new HostSearch(tree, fields, searcher).plan();
    }

    /**
     * The words are expanded here and not in {@code rewrite}, after which Lucene would count each term as a clause. The
     * weight is that of the expanded query, so the query cache's key is the very terms that were found.
     */
    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException {
        return new HostSearch(tree, fields, searcher).weight(mode, boost);
    }

    @Override
    public void visit(QueryVisitor visitor) {
        outline.visit(this, visitor);
    }

    @Override
    public String toString(@Nullable String defaultField) {
        return "davit(" + tree + ", fields: " + fields.settings().searched() + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DavitQuery that
                && tree.equals(that.tree)
                && fields.settings().equals(that.fields.settings());
    }

    @Override
    public int hashCode() {
        return Objects.hash(classHash(), tree, fields.settings());
    }
}
