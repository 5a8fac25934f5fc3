package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the terms and phrases of Lucene's classic syntax mean. Text comes with its escapes, and {@code tilde} is what
 * follows a {@code ~}, if there is one. A result is null if analysis leaves nothing.
 */
final class LuceneTerms {
    /** The field of {@code *:*}. */
    static final String ANY_FIELD = "*";

    private static final int MAX_EDITS = 2;
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([^u])|)");
    private static final Pattern PATTERN_SYMBOL = Pattern.compile("\\\\.|[*?%]", Pattern.DOTALL);

    private final QueryParser.Context context;
    private final Operator operator;
    private final WordBudget budget = new WordBudget();

    LuceneTerms(QueryParser.Context context, Operator operator) {
        this.context = context;
        this.operator = operator;
    }

    static String unescape(String text, int at) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            if (escape.group(1) != null) {
                return Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1))));
            } else if (escape.group(2) != null) {
                return Matcher.quoteReplacement(escape.group(2));
            }
            throw new QueryException("a \\ needs a character after it, and \\u four hexadecimal digits", at);
        });
    }

    @Nullable
    Query term(String text, @Nullable String tilde, @Nullable String field, int at) {
        if (ANY_FIELD.equals(field) && text.equals("*")) {
            return budget.spend(Query.all(), at);
        }
        String plain = unescape(text, at);
        if (hasWildcard(text)) {
            return wildcard(text, field, at);
        } else if (tilde != null) {
            return fuzzy(plain, tilde, field, at);
        }
        Query word = budget.spend(Query.word(plain), at);
        // Davit joins the pieces of a cut word by the index's operator, which need not be this syntax's.
        if (operator != context.defaultOperator() && !isOneWord(plain)) {
            word = byField(field, in -> {
                List<Query> pieces = words(plain, in).stream().map(Query::word).toList();
                return pieces.size() < 2
                        ? Query.word(plain)
                        : operator == Operator.AND ? Query.allOf(pieces) : Query.anyOf(pieces);
            });
        }
        return unlessDropped(word, field);
    }

    @Nullable
    Query phrase(String text, @Nullable String tilde, @Nullable String field, int at) {
        String plain = unescape(text, at);
        int slop = Math.min((int) number(tilde, 0), Integer.MAX_VALUE / 2);
        Query phrase = budget.spend(Query.phrase(plain), at);
        if (!(phrase instanceof Query.Phrase) || unlessDropped(phrase, field) == null) {
            return null;
        } else if (slop < 0) {
            throw new QueryException("the ~ after a phrase cannot have a negative number", at);
        }
        return slop == 0 ? phrase : byField(field, in -> sloppy(plain, slop, in, at));
    }

    /** Matches a tag, number or date; a lone {@code *} matches any. */
    Query value(String name, String text, boolean quoted, @Nullable String tilde, int at) {
        boolean any = !quoted && text.equals("*");
        if (tilde != null || (!quoted && !any && hasWildcard(text))) {
            throw new QueryException(
                    "the value " + Names.quote(name) + " is matched whole, so *, ? and ~ have no equivalent there", at);
        }
        return filter(any ? Query.range(name) : Query.tag(name, unescape(text, at)), at);
    }

    Query filter(Query tagOrRange, int at) {
        context.requireFilter(tagOrRange, at);
        return budget.spend(tagOrRange, at);
    }

    /** Slop counts the moves that put the words in a row: one for each word between them, and two more to swap them. */
    private Query sloppy(String text, int slop, @Nullable String field, int at) {
        List<Query> words = new ArrayList<>();
        String rest = text;
        boolean plainRow = true;
        while (words.size() <= 2 && !words(rest, field).isEmpty()) {
            String word = words(rest, field).get(0);
            int start = rest.indexOf(word);
            plainRow &= rest.codePoints().limit(start).noneMatch(Character::isLetterOrDigit)
                    && word.codePoints().skip(1).noneMatch(Character::isIdeographic)
                    && unlessDropped(Query.word(word), field) != null;
            words.add(Query.word(word));
            rest = rest.substring(start + word.length());
        }
        if (words.size() > 2 || !plainRow) {
            throw new QueryException(
                    "~ after a phrase has an equivalent in Davit only for two words, neither a stop word; drop the ~,"
                            + " or join the words with ~ in Davit's own syntax",
                    at);
        } else if (words.size() < 2) {
            return Query.phrase(text);
        }
        Query forwards = words.get(0).followedBy(words.get(1), slop + 1);
        return slop == 1 ? forwards : forwards.or(words.get(1).followedBy(words.get(0), slop - 1));
    }

    /** Lucene does not cut a wildcard word, so one that holds a cutting character can match no term. */
    private Query wildcard(String text, @Nullable String field, int at) {
        String pattern = PATTERN_SYMBOL.matcher(text).replaceAll(symbol -> switch (symbol.group()) {
            case "?" -> "%";
            case "%" -> "\\\\%";
            default -> "$0";
        });
        String start = text.substring(0, text.length() - 1);
        // Lucene reads a Unicode escape in a prefix, but in no other pattern.
        boolean prefix = text.endsWith("*") && !hasWildcard(start);
        Query wildcard = budget.spend(prefix ? Query.prefix(unescape(start, at)) : Query.wildcard(pattern), at);
        String sample = QueryScanner.unescape(PATTERN_SYMBOL
                .matcher(((Query.Wildcard) wildcard).pattern())
                .replaceAll(symbol ->
                        symbol.group().length() == 1 && !symbol.group().equals("?") ? "x" : "$0"));
        return isOneWord(sample) ? wildcard : byField(field, in -> isCut(sample, in) ? Query.none() : wildcard);
    }

    private static boolean hasWildcard(String text) {
        return PATTERN_SYMBOL.matcher(text).results().map(MatchResult::group).anyMatch(List.of("*", "?")::contains);
    }

    /** A number below 1 is the older notation: the share of the word's characters that must stay. */
    private Query fuzzy(String word, String tilde, @Nullable String field, int at) {
        float number = number(tilde, MAX_EDITS);
        if (number < 0 || (number >= 1 && number != Math.rint(number))) {
            throw new QueryException("~ after a word needs a whole number of edits, or a fraction below 1", at);
        }
        double edits = number >= 1 || number == 0 ? number : (1.0 - number) * word.codePointCount(0, word.length());
        Query fuzzy = budget.within(word, Math.min((int) edits, MAX_EDITS), true, at);
        return isOneWord(word)
                ? fuzzy
                : byField(field, in -> {
                    if (isCut(word, in)) {
                        throw new QueryException(
                                "the tokenizer cuts " + Names.quote(word) + "; put ~ after each of its words", at);
                    }
                    return fuzzy;
                });
    }

    /** Lucene takes what is no number for the default. */
    private static float number(@Nullable String text, float otherwise) {
        try {
            return text == null ? otherwise : Float.parseFloat(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /** Makes a query for each field's tokenizer. Where they all come out the same, that one serves for all. */
    private Query byField(@Nullable String field, Function<@Nullable String, Query> make) {
        if (isNamed(field) || context.fields().isEmpty()) {
            return make.apply(field);
        }
        Map<Query, List<String>> fields = new LinkedHashMap<>();
        context.fields()
                .forEach(name -> fields.computeIfAbsent(make.apply(name), unused -> new ArrayList<>())
                        .add(name));
        List<Query> parts = new ArrayList<>();
        fields.forEach((query, names) -> parts.addAll(
                fields.size() == 1
                        ? List.of(query)
                        : names.stream().map(query::in).toList()));
        return Query.anyOf(parts);
    }

    private @Nullable Query unlessDropped(Query query, @Nullable String field) {
        return context.drops(field != null && isNamed(field) ? query.in(field) : query) ? null : query;
    }

    private boolean isCut(String text, @Nullable String field) {
        return !words(text, field).equals(List.of(text));
    }

    private List<String> words(String text, @Nullable String field) {
        return field != null && isNamed(field) ? context.words(text, field) : context.words(text);
    }

    private static boolean isNamed(@Nullable String field) {
        return field != null && !field.equals(ANY_FIELD);
    }

    private static boolean isOneWord(String text) {
        return text.codePoints().allMatch(Character::isLetterOrDigit);
    }
}
