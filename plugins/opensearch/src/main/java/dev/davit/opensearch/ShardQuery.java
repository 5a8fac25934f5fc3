package dev.davit.opensearch;

import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQuery;
import dev.davit.plugin.ServerQuery;
import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.opensearch.core.index.Index;
import org.opensearch.index.query.QueryShardException;

/** A Davit query on one shard. The shard's reader checks for time-outs and cancellation while terms are read. */
final class ShardQuery extends ServerQuery {
    private final Index index;

    ShardQuery(DavitQuery query, Index index) {
        super(query);
        this.index = index;
    }

    /** The fault is not set as the cause, which OpenSearch would report in place of this, and without the position. */
    static QueryShardException badRequest(Index index, QueryException fault) {
        QueryShardException error = new QueryShardException(index, "{}", null, describe(fault));
        error.addMetadata("opensearch.position", String.valueOf(fault.position()));
        return error;
    }

    @Override
    protected RuntimeException badRequest(QueryException fault) {
        return badRequest(index, fault);
    }

    @Override
    protected Weight weigh(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException {
        return TimedWeight.of(this, () -> query.createWeight(searcher, mode, boost));
    }
}
