package dev.davit.solr;

import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQuery;
import dev.davit.plugin.ServerQuery;
import dev.davit.result.Plan;
import java.io.IOException;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.Weight;
import org.apache.solr.common.SolrException;
import org.apache.solr.search.QueryLimits;
import org.jspecify.annotations.Nullable;

/** A Davit query on one core, under the limits of whichever request is running it. */
final class CoreQuery extends ServerQuery {
    CoreQuery(DavitQuery query) {
        super(query);
    }

    static SolrException error(QueryException fault) {
        SolrException error = new SolrException(SolrException.ErrorCode.BAD_REQUEST, describe(fault));
        error.setMetadata("position", String.valueOf(fault.position()));
        return error;
    }

    Plan plan(IndexSearcher searcher) throws IOException {
        try {
            return query.plan(limited(searcher));
        } catch (QueryException e) {
            throw error(e);
        }
    }

    @Override
    protected RuntimeException badRequest(QueryException fault) {
        return error(fault);
    }

    @Override
    protected Weight weigh(IndexSearcher searcher, ScoreMode mode, float boost) throws IOException {
        return query.createWeight(limited(searcher), mode, boost);
    }

    /** The bridge obeys its searcher's timeout, but Solr's searcher is shared by all requests and so has none. */
    private static IndexSearcher limited(IndexSearcher shared) {
        QueryLimits limits = QueryLimits.getCurrentLimits();
        if (!limits.isLimitsEnabled()) {
            return shared;
        }
        IndexSearcher own = new IndexSearcher(shared.getTopReaderContext()) {
            @Override
            public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq) throws IOException {
                return shared.termStatistics(term, docFreq, totalTermFreq);
            }

            @Override
            public @Nullable CollectionStatistics collectionStatistics(String field) throws IOException {
                return shared.collectionStatistics(field);
            }
        };
        own.setSimilarity(shared.getSimilarity());
        own.setQueryCache(null);
        own.setTimeout(limits);
        return own;
    }
}
