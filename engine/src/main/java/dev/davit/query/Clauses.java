package dev.davit.query;

import java.util.ArrayList;
import java.util.List;

/** Parts that must, should and must not match, as other libraries' syntaxes have them, and their form in Davit's tree. */
final class Clauses {
    final List<Query> must = new ArrayList<>();
    final List<Query> should = new ArrayList<>();
    final List<Query> mustNot = new ArrayList<>();

    /** Needs one of the optional parts only if none is required. With neither, the start is every document. */
    Query toQuery() {
        return toQuery(0);
    }

    /** As {@link #toQuery()}, and needs at least so many of the optional parts. */
    Query toQuery(int wanted) {
        int minimum = Math.max(wanted, must.isEmpty() && !should.isEmpty() ? 1 : 0);
        List<Query.And.Clause> clauses = new ArrayList<>();
        must.forEach(part -> clauses.add(new Query.And.Clause(part, false)));
        if (minimum > 0 || !should.isEmpty() || must.isEmpty()) {
            clauses.add(new Query.And.Clause(atLeast(minimum, should), false));
        }
        mustNot.forEach(part -> clauses.add(new Query.And.Clause(part, true)));
        return clauses.size() == 1 ? clauses.get(0).query() : new Query.And(clauses);
    }

    /** Returns {@link Query#atLeast} in its plainest form. */
    static Query atLeast(int count, List<Query> parts) {
        if (count == 1) {
            return Query.anyOf(parts);
        }
        return count > 1 && count == parts.size() ? Query.allOf(parts) : Query.atLeast(count, parts);
    }

    /** Returns {@link Query#boost} in its plainest form. */
    static Query boost(Query query, double factor) {
        return factor == 1 ? query : query.boost(factor);
    }
}
