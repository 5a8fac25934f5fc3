package dev.davit.solr;

import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.jspecify.annotations.Nullable;

/**
 * Davit's query language, for {@code <queryParser name="davit" class="dev.davit.solr.DavitQParserPlugin"/>}.
 *
 * <p>It reads {@code qf} (or else {@code df}), {@code q.op}, {@code syntax} and {@code thesaurus}, as local parameters
 * or those of the request.
 */
public final class DavitQParserPlugin extends QParserPlugin {
    /** Called by Solr. */
    public DavitQParserPlugin() {}

    @Override
    public QParser createParser(
            @Nullable String text, @Nullable SolrParams local, SolrParams params, SolrQueryRequest request) {
        return new DavitQParser(text, local, params, request);
    }
}
