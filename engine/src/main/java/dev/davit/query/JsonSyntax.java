package dev.davit.query;

import dev.davit.internal.JsonValue;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import java.util.List;
import java.util.Map;

/** Queries in the style of Elasticsearch: how they nest. {@link JsonLeaves} reads those that name a field. */
final class JsonSyntax {
    private static final List<String> KINDS =
            List.of("bool", "match", "match_phrase", "term", "terms", "range", "match_all", "not");

    private final JsonLeaves leaves;

    JsonSyntax(QueryParser.Context context) {
        this.leaves = new JsonLeaves(context);
    }

    Query parse(String text) {
        return JsonQueries.read(
                text,
                top -> query(top.find("query").isPresent() ? top.only("query").get("query") : top, 0));
    }

    private Query query(JsonValue query, int depth) {
        Limits.checkQueryDepth(depth, 0);
        Map.Entry<String, JsonValue> kind = JsonQueries.soleMember(query, "kind of query, such as \"match\"");
        JsonValue body = kind.getValue();
        return switch (kind.getKey()) {
            case "bool" -> JsonQueries.boosted(bool(body, depth + 1), body);
            case "not" -> Query.all().andNot(query(body, depth + 1));
            case "match_all" -> JsonQueries.boosted(Query.all(), body.only("boost"));
            case "match" -> leaves.match(body);
            case "match_phrase" -> leaves.phrase(body);
            case "term" -> leaves.term(body);
            case "terms" -> leaves.terms(body);
            case "range" -> leaves.range(body);
            default -> throw query.fault(Names.unknown("kind of query", kind.getKey(), KINDS));
        };
    }

    private Query bool(JsonValue bool, int depth) {
        bool.only("must", "should", "filter", "must_not", "minimum_should_match", "boost");
        Clauses clauses = new Clauses();
        clauses.must.addAll(parts(bool, "must", depth));
        parts(bool, "filter", depth).forEach(part -> clauses.must.add(part.boost(0)));
        clauses.should.addAll(parts(bool, "should", depth));
        clauses.mustNot.addAll(parts(bool, "must_not", depth));
        return clauses.toQuery(JsonQueries.minimumToMatch(bool, clauses.should.size()));
    }

    private List<Query> parts(JsonValue bool, String name, int depth) {
        return bool.find(name).map(JsonQueries::oneOrMany).orElse(List.of()).stream()
                .map(part -> query(part, depth))
                .toList();
    }
}
