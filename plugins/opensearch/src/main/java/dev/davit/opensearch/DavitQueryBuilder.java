package dev.davit.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQuery;
import dev.davit.plugin.QueryRequest;
import dev.davit.plugin.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.opensearch.common.xcontent.XContentType;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.ParseField;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.ConstructingObjectParser;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.query.QueryShardException;
import org.opensearch.search.SearchService;

/** The {@code davit} query, as JSON and as it travels between nodes. Each shard parses the text with its own mapping. */
final class DavitQueryBuilder extends AbstractQueryBuilder<DavitQueryBuilder> {
    static final String NAME = "davit";

    private static final ParseField QUERY = new ParseField("query");
    private static final ParseField FIELDS = new ParseField("fields");
    private static final ParseField SYNTAX = new ParseField("syntax");
    private static final ParseField OPERATOR = new ParseField("default_operator");
    private static final ParseField THESAURUS = new ParseField("thesaurus");

    private static final ConstructingObjectParser<DavitQueryBuilder, Void> PARSER =
            new ConstructingObjectParser<>(NAME, DavitQueryBuilder::of);

    static {
        PARSER.declareString(ConstructingObjectParser.constructorArg(), QUERY);
        PARSER.declareStringArray(ConstructingObjectParser.optionalConstructorArg(), FIELDS);
        PARSER.declareString(ConstructingObjectParser.optionalConstructorArg(), SYNTAX);
        PARSER.declareString(ConstructingObjectParser.optionalConstructorArg(), OPERATOR);
        PARSER.declareObject(
                ConstructingObjectParser.optionalConstructorArg(), (json, unused) -> copy(json), THESAURUS);
        declareStandardFields(PARSER);
    }

    private final QueryRequest request;

    private DavitQueryBuilder(QueryRequest request) {
        this.request = request;
    }

    DavitQueryBuilder(StreamInput in) throws IOException {
        super(in);
        request = new QueryRequest(
                in.readString(),
                in.readStringList(),
                in.readOptionalString(),
                in.readOptionalString(),
                in.readOptionalString());
    }

    static DavitQueryBuilder read(XContentParser json) throws IOException {
        return PARSER.parse(json, null);
    }

    /** Takes the members in the order that they were declared to the parser. */
    private static DavitQueryBuilder of(Object[] members) {
        List<String> fields = members[1] instanceof List<?> list
                ? list.stream().map(String.class::cast).toList()
                : List.of();
        return new DavitQueryBuilder(new QueryRequest(
                (String) members[0], fields, (String) members[2], (String) members[3], (String) members[4]));
    }

    private static String copy(XContentParser json) throws IOException {
        try (XContentBuilder out = JsonXContent.contentBuilder()) {
            return out.copyCurrentStructure(json).toString();
        }
    }

    String text() {
        return request.text();
    }

    @Override
    protected Query doToQuery(QueryShardContext context) {
        QueryRequest complete = request.fields().isEmpty() ? request.withFields(context.defaultFields()) : request;
        try {
            DavitQuery query =
                    complete.parse(new IndexMapping(context.getMapperService()), IndexSearcher.getMaxClauseCount());
            if (!context.allowExpensiveQueries()
                    && !Words.expanding(query.tree()).isEmpty()) {
                throw new QueryException("wildcard and fuzzy words are refused while "
                        + SearchService.ALLOW_EXPENSIVE_QUERIES.getKey() + " is false");
            }
            return new ShardQuery(query, context.getFullyQualifiedIndex());
        } catch (QueryException e) {
            throw ShardQuery.badRequest(context.getFullyQualifiedIndex(), e);
        } catch (IllegalArgumentException e) {
            throw new QueryShardException(context, "{}", Objects.toString(e.getMessage()));
        }
    }

    @Override
    protected void doWriteTo(StreamOutput out) throws IOException {
        out.writeString(request.text());
        out.writeStringCollection(request.fields());
        out.writeOptionalString(request.syntax());
        out.writeOptionalString(request.defaultOperator());
        out.writeOptionalString(request.thesaurus());
    }

    @Override
    protected void doXContent(XContentBuilder out, Params params) throws IOException {
        out.startObject(NAME).field(QUERY.getPreferredName(), request.text());
        if (!request.fields().isEmpty()) {
            out.field(FIELDS.getPreferredName(), request.fields());
        }
        if (request.syntax() != null) {
            out.field(SYNTAX.getPreferredName(), request.syntax());
        }
        if (request.defaultOperator() != null) {
            out.field(OPERATOR.getPreferredName(), request.defaultOperator());
        }
        String thesaurus = request.thesaurus();
        if (thesaurus != null) {
            out.rawField(
                    THESAURUS.getPreferredName(),
                    new ByteArrayInputStream(thesaurus.getBytes(UTF_8)),
                    XContentType.JSON);
        }
        printBoostAndQueryName(out);
        out.endObject();
    }

    @Override
    public String getWriteableName() {
        return NAME;
    }

    @Override
    protected boolean doEquals(DavitQueryBuilder other) {
        return request.equals(other.request);
    }

    @Override
    protected int doHashCode() {
        return request.hashCode();
    }
}
