package dev.davit.lucene.internal.search;

import dev.davit.internal.Deadline;
import dev.davit.lucene.internal.layout.ExactSimilarity;
import dev.davit.schema.Scoring;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/** A searcher for one call on a Davit index: live statistics, no query cache, and the call's deadline. */
final class LiveSearcher extends IndexSearcher {
    private final LuceneView view;

    LiveSearcher(LuceneView view, Scoring scoring, Deadline deadline) {
        super(view.reader());
        this.view = view;
        setSimilarity(new ExactSimilarity(scoring));
        setQueryCache(null);
        if (deadline.isSet()) {
            // Throwing, where Lucene would stop quietly, means that no partial result can escape.
            setTimeout(() -> {
                deadline.check();
                return false;
            });
        }
    }

    /** The similarity reads only N and the total length. The other two figures just have to pass Lucene's checks. */
    @Override
    public CollectionStatistics collectionStatistics(String field) {
        return new CollectionStatistics(field, Math.max(1, view.size()), 1, Math.max(1, view.totalLength(field)), 1);
    }

    /** The translator's queries are final, and Davit's own limits stand in for Lucene's global count of clauses. */
    @Override
    public Query rewrite(Query query) {
        return query;
    }
}
