package dev.davit.solr;

import dev.davit.lucene.DavitSimilarity;
import dev.davit.plugin.Similarities;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.schema.SimilarityFactory;

/** {@link DavitSimilarity} for a schema or a field type. It takes the optional parameters {@code k1} and {@code b}. */
public final class DavitSimilarityFactory extends SimilarityFactory {
    private Similarity similarity = new DavitSimilarity();

    /** Called by Solr. */
    public DavitSimilarityFactory() {}

    @Override
    public void init(SolrParams params) {
        super.init(params);
        Map<String, String> settings = new HashMap<>();
        params.getParameterNamesIterator().forEachRemaining(name -> settings.put(name, params.get(name)));
        settings.remove(CLASS_NAME);
        similarity = Similarities.of(settings);
    }

    @Override
    public Similarity getSimilarity() {
        return similarity;
    }
}
