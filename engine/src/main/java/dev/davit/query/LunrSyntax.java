package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * lunr's queries. White space separates clauses, and so does a hyphen inside a word.
 *
 * <pre>
 * clause = ["+" | "-"] [field ":"] term ("~" digits | "^" digits)*
 * </pre>
 */
final class LunrSyntax {
    private static final int LONGEST_NUMBER = 18;

    private final QueryScanner in;
    private final QueryParser.Context context;
    private final Set<String> fields;
    private final WordBudget budget = new WordBudget();
    private final Clauses clauses = new Clauses();

    LunrSyntax(String text, QueryParser.Context context) {
        Limits.checkQueryLength(text);
        this.in = new QueryScanner(text);
        this.context = context;
        this.fields = Set.copyOf(context.fields());
    }

    Query parse() {
        for (int at = in.skipSpace(); !in.atEnd(); at = in.skipSpace()) {
            List<Query> kind = in.take("+") ? clauses.must : in.take("-") ? clauses.mustNot : clauses.should;
            kind.add(clause(at));
        }
        // A required stop word must not leave the other words optional.
        if (!clauses.should.isEmpty() && !clauses.must.isEmpty() && context.drops(Query.allOf(clauses.must))) {
            clauses.must.clear();
        }
        return clauses.toQuery();
    }

    private Query clause(int start) {
        int at = in.skipSpace();
        String term = term(start);
        if (!in.take(":")) {
            return withModifiers(term, null, at);
        }
        String field = QueryScanner.unescape(term);
        requireField(field, at);
        at = in.skipSpace();
        term = term(start);
        if (in.sees(":")) {
            throw new QueryException("a clause can name only one field; write \\: to search for a colon", at);
        }
        return withModifiers(term, field, at).in(field);
    }

    private String term(int clauseStart) {
        String term = in.sees("+") ? "" : in.takeUntil(c -> QueryScanner.isSpace((char) c) || "-:~^".indexOf(c) >= 0);
        if (term.isEmpty()) {
            String before = in.since(clauseStart);
            throw new QueryException(
                    before.isEmpty()
                            ? "expected a term here; write \\ before a sign to search for it"
                            : Names.quote(before) + " needs a term after it",
                    clauseStart);
        }
        return term;
    }

    /** Unlike Davit's own language, lunr minds the case of a name. */
    private void requireField(String name, int at) {
        context.requireField(name, at);
        if (!fields.contains(name) && fields.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new QueryException(Names.unknown("field", name, context.fields()), at);
        }
    }

    private Query withModifiers(String term, @Nullable String field, int at) {
        in.take("-"); // It ends the term and is not the next clause's sign.
        long edits = 0;
        long boost = 1;
        for (int sign = in.skipSpace(); in.seesAnyOf("~^"); sign = in.skipSpace()) {
            if (in.take("~")) {
                edits = number(sign, Limits.FUZZY_LENGTH);
            } else if (in.take("^")) {
                boost = number(sign, (long) Limits.BOOST);
            }
        }
        return Clauses.boost(word(QueryScanner.unescape(term), field, edits, at), (double) boost);
    }

    private long number(int sign, long most) {
        String symbol = in.since(sign);
        String digits = in.takeRun("0123456789");
        if (digits.isEmpty() || digits.length() > LONGEST_NUMBER || Long.parseLong(digits) > most) {
            throw new QueryException(symbol + " needs a whole number up to " + most + " after it", sign);
        }
        return Long.parseLong(digits);
    }

    private Query word(String text, @Nullable String field, long edits, int at) {
        if (text.contains("*")) {
            return budget.spend(Query.wildcard(text.replace("\\", "\\\\").replace("%", "\\%")), at);
        }
        // lunr trims the words that it indexes and not those of a query, so "ship," finds nothing.
        boolean untrimmed = isCut(text.codePointAt(0), field) || isCut(text.codePointBefore(text.length()), field);
        return edits == 0 && untrimmed ? budget.spend(Query.none(), at) : budget.within(text, edits, true, at);
    }

    private boolean isCut(int character, @Nullable String field) {
        String alone = Character.toString(character);
        return !Character.isUnicodeIdentifierPart(character)
                && (field == null ? context.words(alone) : context.words(alone, field)).isEmpty();
    }
}
