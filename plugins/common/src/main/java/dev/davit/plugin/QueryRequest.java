package dev.davit.plugin;

import dev.davit.analysis.Thesaurus;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.lucene.DavitQuery;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.query.Operator;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A query as a client sent it. What is null was not given.
 *
 * @param fields names and patterns, each with an optional boost
 * @param thesaurus JSON, in the form that a schema has
 */
public record QueryRequest(
        String text,
        List<String> fields,
        @Nullable String syntax,
        @Nullable String defaultOperator,
        @Nullable String thesaurus) {

    /** With the usual limit of 1,024 clauses, this keeps a query's terms to about 16 MB on each shard. */
    private static final long TERMS_PER_CLAUSE = 64;

    /** Returns this request with other fields. */
    public QueryRequest withFields(List<String> others) {
        return new QueryRequest(text, others, syntax, defaultOperator, thesaurus);
    }

    /**
     * Parses the query for one index.
     *
     * @param maxClauses the server's limit, which bounds the words and what each of them expands to
     * @throws QueryException if the text is at fault
     * @throws IllegalArgumentException if an option is
     */
    public DavitQuery parse(Mapping mapping, int maxClauses) {
        DavitQuery query = parser(mapping, maxClauses).parse(text);
        if (Outline.of(query).clauses() > maxClauses) {
            throw new QueryException("the query has more than the server's limit of " + maxClauses
                    + " clauses; use fewer words or fewer fields");
        }
        return query;
    }

    private DavitQueryParser parser(Mapping mapping, int maxClauses) {
        DavitQueryParser.Builder parser = DavitQueryParser.builder(mapping.analyzer())
                .fields(FieldList.expand(fields, mapping, maxClauses))
                .otherFields(mapping.searchableFields().stream()
                        .map(FieldList::unboosted)
                        .toArray(String[]::new))
                .maxExpansions(maxClauses)
                .maxTerms((int) Math.min(Budget.MAX_TERMS, TERMS_PER_CLAUSE * maxClauses));
        try {
            if (syntax != null) {
                parser.syntax(syntax);
            }
            if (defaultOperator != null) {
                parser.defaultOperator(operator(defaultOperator));
            }
            if (thesaurus != null) {
                parser.thesaurus(rules(thesaurus));
            }
        } catch (SchemaException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return parser.build();
    }

    private static Operator operator(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "and" -> Operator.AND;
            case "or" -> Operator.OR;
            default -> throw new IllegalArgumentException("the default operator is AND or OR, not '" + name + "'");
        };
    }

    /** Text that closes the wrapping object early could only set more of the schema, so that is refused. */
    private static Thesaurus rules(String json) {
        Schema schema = Schema.fromJson("{\"thesaurus\":" + json + "}");
        if (!schema.equals(Schema.empty().withThesaurus(schema.thesaurus()))) {
            throw new IllegalArgumentException("the thesaurus must be one JSON object");
        }
        return schema.thesaurus();
    }
}
