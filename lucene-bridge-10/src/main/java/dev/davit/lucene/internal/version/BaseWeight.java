package dev.davit.lucene.internal.version;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** A weight that is written once, as a scorer supplier. */
public abstract class BaseWeight extends Weight {
    /** Creates the weight of a query. */
    protected BaseWeight(Query query) {
        super(query);
    }

    @Override
    public abstract @Nullable ScorerSupplier scorerSupplier(LeafReaderContext segment) throws IOException;
}
