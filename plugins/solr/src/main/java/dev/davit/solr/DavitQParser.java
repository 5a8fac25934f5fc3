package dev.davit.solr;

import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQuery;
import dev.davit.plugin.QueryRequest;
import dev.davit.plugin.Words;
import dev.davit.query.Query.Wildcard;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** One query of one request. */
final class DavitQParser extends QParser {
    private @Nullable CoreQuery parsed;

    DavitQParser(@Nullable String text, @Nullable SolrParams local, SolrParams params, SolrQueryRequest request) {
        super(text, local, params, request);
    }

    @Override
    public Query parse() throws SyntaxError {
        QueryRequest request = new QueryRequest(
                Objects.requireNonNullElse(qstr, ""),
                fields(),
                getParam("syntax"),
                getParam(QueryParsing.OP),
                getParam("thesaurus"));
        int maxClauses =
                Math.min(req.getCore().getSolrConfig().booleanQueryMaxClauseCount, IndexSearcher.getMaxClauseCount());
        try {
            DavitQuery davit = request.parse(new SchemaMapping(req), maxClauses);
            requireLongPrefixes(davit);
            parsed = new CoreQuery(davit);
            return parsed;
        } catch (QueryException e) {
            throw CoreQuery.error(e);
        } catch (IllegalArgumentException e) {
            throw new SyntaxError(e.getMessage(), e);
        }
    }

    @Override
    public String[] getDefaultHighlightFields() {
        return parsed == null
                ? new String[0]
                : parsed.fields().stream()
                        .filter(field -> req.getSchema().getFieldOrNull(field) != null)
                        .toArray(String[]::new);
    }

    /** The plan stands under the shard's name, so that Solr's merging of the shards' answers keeps each one. */
    @Override
    public void addDebugInfo(NamedList<Object> debug) {
        super.addDebugInfo(debug);
        if (parsed == null) {
            return;
        }
        CloudDescriptor cloud = req.getCore().getCoreDescriptor().getCloudDescriptor();
        NamedList<Object> plans = new SimpleOrderedMap<>();
        try {
            plans.add(
                    cloud == null ? req.getCore().getName() : cloud.getShardId(),
                    parsed.plan(req.getSearcher()).toString().lines().toList());
        } catch (IOException e) {
            throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, e);
        }
        debug.add("davitPlan", plans);
    }

    /** A local {@code df} comes before the request's {@code qf}. */
    private List<String> fields() throws SyntaxError {
        for (SolrParams source : localParams == null ? List.of(params) : List.of(localParams, params)) {
            for (String name : List.of(DisMaxParams.QF, CommonParams.DF)) {
                List<String> fields = Stream.ofNullable(source.getParams(name))
                        .flatMap(Stream::of)
                        .flatMap(list -> Stream.of(list.split("[\\s,]+")))
                        .filter(field -> !field.isEmpty())
                        .toList();
                if (!fields.isEmpty()) {
                    return fields;
                }
            }
        }
        throw new SyntaxError("name the fields to search, with qf or df");
    }

    private void requireLongPrefixes(DavitQuery davit) {
        int least = getPrefixQueryMinPrefixLength();
        for (dev.davit.query.Query word : Words.expanding(davit.tree())) {
            if (word instanceof Wildcard wildcard && Words.prefix(wildcard).length() < least) {
                throw new QueryException("the wildcard word " + word + " must start with " + least + " characters, as "
                        + SolrConfig.MIN_PREFIX_QUERY_TERM_LENGTH + " demands");
            }
        }
    }
}
