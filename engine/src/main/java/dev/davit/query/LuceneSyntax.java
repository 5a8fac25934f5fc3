package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lucene's classic syntax. It has no precedence: {@code AND} and {@code OR} only make their neighbours required or
 * optional.
 *
 * <pre>
 * clauses = clause ([AND | OR] clause)*
 * clause  = ["+" | "-" | NOT] [field ":"] operand ["^" number]
 * operand = "(" clauses ")" | range | (term | phrase) ["~" [number]]
 * </pre>
 */
final class LuceneSyntax {
    private static final String SPACES = " \t\n\r\u3000";
    private static final String TERM_ENDS = SPACES + "!():^[]\"{}~/";
    private static final List<String> SIGNS = List.of("+", "-", "!");
    private static final String DIGITS = "0123456789";
    private static final List<String> KEYWORDS = List.of("AND", "&&", "OR", "||", "NOT");

    private final QueryScanner in;
    private final QueryParser.Context context;
    private final Operator operator;
    private final LuceneTerms terms;

    private enum Need {
        MUST,
        SHOULD,
        MUST_NOT
    }

    private record Clause(Query query, Need need) {}

    LuceneSyntax(String text, QueryParser.Context context, Operator operator) {
        Limits.checkQueryLength(text);
        this.in = new QueryScanner(text);
        this.context = context;
        this.operator = operator;
        this.terms = new LuceneTerms(context, operator);
    }

    Query parse() {
        skipSpace();
        Query query = in.atEnd() ? null : clauses(null, 0);
        if (!in.atEnd()) {
            throw new QueryException("this bracket closes nothing", in.position());
        }
        return query == null ? Query.none() : query;
    }

    /** Returns null if analysis leaves nothing, as do the methods below. */
    private @Nullable Query clauses(@Nullable String field, int depth) {
        Limits.checkQueryDepth(depth, in.position());
        List<Clause> found = new ArrayList<>();
        boolean first = true;
        do {
            boolean and = !first && (takeKeyword("AND") || takeKeyword("&&"));
            boolean or = !first && !and && (takeKeyword("OR") || takeKeyword("||"));
            int last = found.size() - 1;
            if (last >= 0 && found.get(last).need != Need.MUST_NOT && (and || (or && operator == Operator.AND))) {
                found.set(last, new Clause(found.get(last).query, and ? Need.MUST : Need.SHOULD));
            }
            boolean plus = takeSign("+");
            boolean not = !plus && (takeSign("-") || takeSign("!") || takeKeyword("NOT"));
            boolean required = operator == Operator.AND ? !or : plus || and;
            Query query = clause(field, depth);
            if (query != null) {
                found.add(new Clause(query, not ? Need.MUST_NOT : required ? Need.MUST : Need.SHOULD));
            }
            first = false;
            skipSpace();
        } while (!in.atEnd() && !in.sees(")"));
        return found.isEmpty() ? null : combine(found);
    }

    /** Exclusions alone match nothing. */
    private static Query combine(List<Clause> found) {
        Clauses clauses = new Clauses();
        for (Clause clause : found) {
            (switch (clause.need) {
                        case MUST -> clauses.must;
                        case SHOULD -> clauses.should;
                        case MUST_NOT -> clauses.mustNot;
                    })
                    .add(clause.query);
        }
        return clauses.mustNot.size() == found.size() ? Query.none() : clauses.toQuery();
    }

    private @Nullable Query clause(@Nullable String outerField, int depth) {
        int at = skipSpace();
        String name = SIGNS.stream().anyMatch(in::sees) ? "" : takeTerm();
        skipSpace();
        if (name.isEmpty() || KEYWORDS.contains(name) || !in.take(":")) {
            in.backTo(at);
            return operand(outerField, depth);
        }
        String field = LuceneTerms.unescape(name, at);
        if (field.equals(LuceneTerms.ANY_FIELD) || isOnlyValue(field)) {
            return operand(field, depth);
        }
        context.requireField(field, at);
        Query query = operand(field, depth);
        return query == null ? null : query.in(field);
    }

    /** A name that is both a text field and a value means the field, except before a range. */
    private boolean isOnlyValue(String name) {
        return context.hasValue(name) && context.fields().stream().noneMatch(name::equalsIgnoreCase);
    }

    private @Nullable Query operand(@Nullable String field, int depth) {
        int at = skipSpace();
        if (in.take("(")) {
            Query group = clauses(field, depth + 1);
            if (!in.take(")")) {
                throw new QueryException("the bracket opened here is never closed", at);
            }
            return boosted(group, boost());
        } else if (in.seesAnyOf("[{")) {
            return boosted(range(field, at), boost());
        } else if (in.sees("/")) {
            throw new QueryException(
                    "a regular expression has no equivalent in Davit; use * and ?, or write \\/ for a slash", at);
        }
        boolean quoted = in.take("\"");
        String text = quoted ? phrase(at) : term(at);
        Double boost = boost();
        skipSpace();
        String tilde = in.take("~") ? in.takeUntil(c -> endsTerm(c) || c == '*' || c == '?') : null;
        if (tilde != null) {
            requireWholeEscapes(tilde, at);
        }
        Query query = field != null && isOnlyValue(field)
                ? terms.value(field, text, quoted, tilde, at)
                : quoted ? terms.phrase(text, tilde, field, at) : terms.term(text, tilde, field, at);
        return boosted(query, boost == null ? boost() : boost);
    }

    private Query range(@Nullable String name, int at) {
        if (name == null || !context.hasValue(name)) {
            throw new QueryException(
                    "a range of words has no equivalent in Davit; put the name of a number, date or tag before it", at);
        }
        boolean withLower = in.take("[") || !in.take("{");
        Optional<String> lower = bound();
        boolean linked = takeKeyword("TO");
        Optional<String> upper = bound();
        skipSpace();
        boolean withUpper = in.take("]");
        if (!linked || !(withUpper || in.take("}"))) {
            throw new QueryException("expected a range such as [5 TO 10] or {5 TO *]", at);
        }
        return terms.filter(
                new Query.Range(
                        name,
                        lower.map(text -> new Query.Range.Bound(text, withLower)),
                        upper.map(text -> new Query.Range.Bound(text, withUpper))),
                at);
    }

    private Optional<String> bound() {
        int at = skipSpace();
        boolean quoted = in.take("\"");
        String text = quoted ? phrase(at) : in.takeUntil(c -> (SPACES + "]}").indexOf(c) >= 0);
        if (text.isEmpty()) {
            throw new QueryException("expected an end of the range here, or * for an open one", at);
        }
        return !quoted && text.equals("*") ? Optional.empty() : Optional.of(LuceneTerms.unescape(text, at));
    }

    private String phrase(int at) {
        String text = in.takeUntil(c -> c == '"');
        if (!in.take("\"")) {
            throw new QueryException("the quote opened here is never closed", at);
        }
        return text;
    }

    private String term(int at) {
        for (String sign : SIGNS) {
            if (in.take(sign)) {
                if (!in.takeRun(SPACES).isEmpty()) { // A sign that stands alone is plain text.
                    return "\\" + sign;
                }
                throw new QueryException("expected a term here; write \\" + sign + " to search for the sign", at);
            }
        }
        String term = takeTerm();
        if (term.isEmpty() || KEYWORDS.contains(term)) {
            throw new QueryException(
                    in.atEnd() && term.isEmpty()
                            ? "the query ends where a term was expected"
                            : "expected a term here; write \\ before an operator to search for it",
                    at);
        }
        return term;
    }

    private @Nullable Double boost() {
        int at = skipSpace();
        if (!in.take("^")) {
            return null;
        }
        String number = in.takeRun(DIGITS);
        if (!number.isEmpty() && in.seesNumberAfter('.') && in.take(".")) {
            number += "." + in.takeRun(DIGITS);
        }
        if (number.isEmpty() || !Limits.isBoost(Double.parseDouble(number))) {
            throw new QueryException("^ needs a number up to " + (long) Limits.BOOST + " after it", at);
        }
        return Double.valueOf(number);
    }

    private static @Nullable Query boosted(@Nullable Query query, @Nullable Double factor) {
        return query == null || factor == null ? query : Clauses.boost(query, factor);
    }

    private static void requireWholeEscapes(String text, int at) {
        if (text.replace("\\\\", "").endsWith("\\")) {
            throw new QueryException(Names.quote(text) + " ends in a \\ that escapes nothing", at);
        }
    }

    private boolean takeSign(String sign) {
        int at = skipSpace();
        boolean taken = in.take(sign) && !in.seesAnyOf(SPACES);
        in.backTo(taken ? in.position() : at);
        return taken;
    }

    private boolean takeKeyword(String keyword) {
        int at = skipSpace();
        boolean taken = in.sees(keyword) && takeTerm().equals(keyword);
        in.backTo(taken ? in.position() : at);
        return taken;
    }

    private String takeTerm() {
        return in.takeUntil(LuceneSyntax::endsTerm);
    }

    private static boolean endsTerm(int c) {
        return TERM_ENDS.indexOf(c) >= 0;
    }

    private int skipSpace() {
        in.takeRun(SPACES);
        return in.position();
    }
}
