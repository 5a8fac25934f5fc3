package dev.davit.query;

import dev.davit.error.QueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Reads and writes what follows {@code name==}. Two equals signs in a row are an error in LIFTI's language, so no query
 * of that language changes its meaning.
 *
 * <pre>
 * filter = item | "(" [item ("|" item)*] ")" | ("[" | "{") bound "TO" bound ("]" | "}")
 * bound  = "*" | item
 * item   = text | '"' text with spaces and operators '"'
 * </pre>
 */
final class FilterSyntax {
    private static final String OPEN_END = "*";

    private final QueryScanner in;
    private final String name;

    FilterSyntax(QueryScanner in, String name) {
        this.in = in;
        this.name = name;
    }

    static String print(Query.Tag tag) {
        return tag.anyOf().size() == 1
                ? print(tag.anyOf().get(0))
                : tag.anyOf().stream().map(FilterSyntax::print).collect(Collectors.joining(" | ", "(", ")"));
    }

    static String print(Query.Range range) {
        return range.lower()
                        .map(end -> (end.included() ? "[" : "{") + print(end.text()))
                        .orElse("[" + OPEN_END)
                + " TO "
                + range.upper()
                        .map(end -> print(end.text()) + (end.included() ? "]" : "}"))
                        .orElse(OPEN_END + "]");
    }

    private static String print(String item) {
        boolean plain =
                !item.isEmpty() && item.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_.:+-".indexOf(c) >= 0);
        return plain ? item : '"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    Query parse() {
        int open = in.skipSpace();
        if (in.take("(")) {
            return Query.tag(name, items(open));
        }
        return in.seesAnyOf("[{") ? range(open) : Query.tag(name, item());
    }

    private List<String> items(int open) {
        List<String> items = new ArrayList<>();
        for (int at = in.skipSpace(); !in.take(")"); at = in.skipSpace()) {
            if (in.atEnd()) {
                throw new QueryException("the bracket opened here is never closed", open);
            } else if (!items.isEmpty() && !in.take("|")) {
                throw new QueryException("expected | or ); put a tag that has spaces or operators in quotes", at);
            }
            items.add(item());
        }
        return items;
    }

    private Query range(int open) {
        boolean includesLower = in.take("[") || !in.take("{");
        Optional<String> lower = bound();
        int at = in.skipSpace();
        if (!in.takeItem().equalsIgnoreCase("TO")) {
            throw new QueryException("expected TO, as in [5 TO 10]", at);
        }
        Optional<String> upper = bound();
        in.skipSpace();
        boolean includesUpper = in.take("]");
        if (!includesUpper && !in.take("}")) {
            throw new QueryException("the range opened here is never closed with ] or }", open);
        }
        return new Query.Range(
                name,
                lower.map(text -> new Query.Range.Bound(text, includesLower)),
                upper.map(text -> new Query.Range.Bound(text, includesUpper)));
    }

    private Optional<String> bound() {
        int at = in.skipSpace();
        String item = item();
        return in.since(at).equals(OPEN_END) ? Optional.empty() : Optional.of(item);
    }

    private String item() {
        int at = in.skipSpace();
        boolean quoted = in.take("\"");
        String item = quoted ? in.takeUntil(c -> c == '"') : in.takeItem();
        if (quoted && !in.take("\"")) {
            throw new QueryException("the quote opened here is never closed", at);
        } else if (!quoted && item.isEmpty()) {
            throw new QueryException("expected a tag, number or date; a range is written ==[5 TO 10]", at);
        }
        return QueryScanner.unescape(item);
    }
}
