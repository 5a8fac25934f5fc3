package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of the query language, by recursive descent. A bare space joins at the level of the default operator.
 *
 * <pre>
 * either     = both ("|" both)*
 * both       = positional (("&amp;" | "&amp;!") positional)*
 * positional = operand [("~" [number] ["&gt;"] | "&gt;") positional]
 * operand    = field "=" operand | ("(" either ")" ["@" number] | '"' word+ '"' | name "==" filter) ["^" number]
 *            | word
 * word       = ["&lt;&lt;"] ["?" [[number] ["," [number] [",0"]] "?"]] text ["&gt;&gt;"] ["^" number]
 * </pre>
 *
 * @see FilterSyntax
 */
final class DavitSyntax {
    private static final int DEFAULT_DISTANCE = 5;
    private static final String DIGITS = "0123456789";

    private final QueryScanner in;
    private final QueryParser.Context context;
    private int depth;
    private int words;

    DavitSyntax(String text, QueryParser.Context context) {
        Limits.checkQueryLength(text);
        this.in = new QueryScanner(text);
        this.context = context;
    }

    Query parse() {
        in.skipSpace();
        List<Query> parts = in.atEnd() || in.sees(")") ? List.of() : either();
        if (!in.atEnd()) {
            throw new QueryException("this bracket closes one that was never opened", in.position());
        }
        return Query.anyOf(parts);
    }

    private List<Query> either() {
        List<Query> parts = new ArrayList<>(List.of(both()));
        for (int at = in.skipSpace(); !in.atEnd() && !in.sees(")"); at = in.skipSpace()) {
            if (in.take("|")) {
                requireOperandAfter(at);
            }
            parts.add(both());
        }
        return parts;
    }

    private Query both() {
        List<Query.And.Clause> clauses = new ArrayList<>(List.of(new Query.And.Clause(positional(), false)));
        while (true) {
            int at = in.skipSpace();
            boolean excluded = in.take("&!");
            if (excluded || in.take("&")) {
                requireOperandAfter(at);
            } else if (context.defaultOperator() != Operator.AND || !seesOperand()) {
                return clauses.size() == 1 ? clauses.get(0).query() : new Query.And(clauses);
            }
            clauses.add(new Query.And.Clause(positional(), excluded));
        }
    }

    private Query positional() {
        Query left = operand();
        int at = in.skipSpace();
        if (in.take("~")) {
            int distance = integer(in.takeRun(DIGITS + (in.seesAnyOf(DIGITS) ? "." : "")), at + 1)
                    .orElse(0);
            boolean ordered = in.take(">");
            requireOperandAfter(at);
            return new Query.Near(
                    left, nested(at, this::positional), distance == 0 ? DEFAULT_DISTANCE : distance, ordered);
        }
        if (!in.sees(">>") && in.take(">")) {
            requireOperandAfter(at);
            return left.before(nested(at, this::positional));
        }
        return left;
    }

    private Query operand() {
        int at = in.skipSpace();
        if (in.take("(")) {
            return boosted(bracket(at));
        }
        if (in.take("\"")) {
            return boosted(phrase(at));
        }
        String field = fieldName();
        if (field == null) {
            return word(false);
        }
        if (in.take("=")) {
            Limits.checkQueryWords(++words, at);
            Query filter = new FilterSyntax(in, field).parse();
            context.requireFilter(filter, at);
            return boosted(filter);
        }
        context.requireField(field, at);
        requireOperandAfter(at);
        return nested(at, this::operand).in(field);
    }

    /** Reads a field name and its {@code =}, or reads nothing. */
    private @Nullable String fieldName() {
        int at = in.position();
        boolean bracketed = in.take("[");
        String name = QueryScanner.unescape(bracketed ? in.takeUntil(c -> c == ']') : in.takeWord(false));
        if (bracketed && !in.take("]")) {
            throw new QueryException("the field name opened here is never closed with ]", at);
        }
        if (in.take("=")) {
            if (name.isEmpty()) {
                throw new QueryException("= needs a field name before it; write \\= to search for the sign", at);
            }
            return name;
        }
        if (bracketed) {
            throw new QueryException(
                    "expected = after the field name; write \\[ to search for a bracket", in.position());
        }
        in.backTo(at);
        return null;
    }

    private Query bracket(int open) {
        in.skipSpace();
        List<Query> parts = in.atEnd() || in.sees(")") ? List.of() : nested(open, this::either);
        if (!in.take(")")) {
            throw new QueryException("the bracket opened here is never closed", open);
        }
        int at = in.position();
        if (in.seesNumberAfter('@') && in.take("@")) {
            Limits.checkQueryWords(parts.isEmpty() ? ++words : words, open);
            return Query.atLeast(integer(in.takeRun(DIGITS), at + 1).orElseThrow(), parts);
        }
        if (parts.isEmpty()) {
            throw new QueryException("the bracket opened here is empty", open);
        }
        return Query.anyOf(parts);
    }

    private Query phrase(int open) {
        List<Query> parts = new ArrayList<>();
        for (in.skipSpace(); !in.take("\""); in.skipSpace()) {
            if (in.atEnd()) {
                throw new QueryException("the quote opened here is never closed", open);
            }
            parts.add(word(true));
        }
        if (parts.isEmpty()) {
            throw new QueryException("the quote opened here is empty", open);
        }
        return new Query.Phrase(parts);
    }

    private Query word(boolean quoted) {
        int at = in.position();
        Limits.checkQueryWords(++words, at);
        boolean atStart = in.take("<<");
        in.skipSpace();
        Query word = bareWord(quoted);
        if (word == null) {
            throw new QueryException(atStart ? "<< needs a word after it" : missingOperand(), at);
        }
        word = atStart ? word.atStart() : word;
        word = takeEndAnchor() ? word.atEnd() : word;
        if (quoted && !in.seesNumberAfter('^')) {
            return word;
        }
        Query boosted = boosted(word);
        return boosted instanceof Query.Boosted it && takeEndAnchor()
                ? word.atEnd().boost(it.factor())
                : boosted;
    }

    private boolean takeEndAnchor() {
        int at = in.position();
        in.skipSpace();
        if (in.take(">>")) {
            return true;
        }
        in.backTo(at);
        return false;
    }

    private @Nullable Query bareWord(boolean quoted) {
        int at = in.position();
        boolean fuzzy = in.take("?");
        String limits = fuzzy ? in.takeRun(DIGITS + ",") : "";
        boolean limited = !limits.isEmpty() && in.take("?");
        if (fuzzy && !limited) {
            in.backTo(at + 1);
        }
        String text = in.takeWord(quoted);
        if (text.isEmpty()) {
            if (limited) {
                throw new QueryException(Names.quote(in.since(at)) + " needs a word after it", at);
            }
            return fuzzy ? Query.word("?") : null;
        }
        if (QueryScanner.hasWildcard(text)) {
            return Query.wildcard(text);
        }
        String plain = QueryScanner.unescape(text);
        return limited ? fuzzy(plain, limits, at + 1) : fuzzy ? Query.fuzzy(plain) : context.word(plain);
    }

    private static Query fuzzy(String text, String limits, int at) {
        boolean swaps = !limits.matches("\\d*+,\\d*+,0");
        String[] numbers = (swaps ? limits : limits.substring(0, limits.length() - 2)).split(",", 2);
        OptionalInt inARow = integer(numbers.length == 2 ? numbers[1] : "", at + numbers[0].length() + 1);
        return checked(at, () -> new Query.Fuzzy(text, integer(numbers[0], at), inARow, swaps));
    }

    private Query boosted(Query query) {
        int at = in.position();
        if (!in.take("^")) {
            return query;
        }
        String number = in.takeRun(DIGITS + ".");
        if (!number.matches("\\d++\\.?\\d*+|\\.\\d++")) {
            throw new QueryException("^ needs a number after it, such as ^2 or ^0.5", at);
        }
        return checked(at, () -> query.boost(Double.parseDouble(number)));
    }

    private static OptionalInt integer(String digits, int at) {
        try {
            return digits.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
        } catch (NumberFormatException e) {
            throw new QueryException(Names.quote(digits) + " is not a whole number up to " + Integer.MAX_VALUE, at);
        }
    }

    /** Gives a position to a node's complaint about its numbers. */
    private static Query checked(int at, Supplier<Query> node) {
        try {
            return node.get();
        } catch (IllegalArgumentException e) {
            throw new QueryException(String.valueOf(e.getMessage()), at);
        }
    }

    private <T> T nested(int at, Supplier<T> rule) {
        Limits.checkQueryDepth(++depth, at);
        T result = rule.get();
        depth--;
        return result;
    }

    private boolean seesOperand() {
        return !in.atEnd() && !in.seesAnyOf(")&|~>");
    }

    private void requireOperandAfter(int operator) {
        in.skipSpace();
        if (!seesOperand()) {
            throw new QueryException(
                    Names.quote(in.since(operator)) + " needs a word, phrase or bracket after it", operator);
        }
    }

    private String missingOperand() {
        int at = in.position();
        if (in.take(">>")) {
            return ">> needs a word before it";
        }
        boolean attaches = in.sees("^");
        in.backTo(at + 1);
        return Names.quote(in.since(at)) + " needs a word, phrase or bracket " + (attaches ? "directly " : "")
                + "before it";
    }
}
