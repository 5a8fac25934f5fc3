package dev.davit.plugin;

import dev.davit.query.Query;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the words that a server may have been told to refuse. */
public final class Words {
    private Words() {}

    /** Returns a query's wildcard and fuzzy words. */
    public static List<Query> expanding(Query query) {
        List<Query> words = new ArrayList<>();
        for (Deque<Query> open = new ArrayDeque<>(List.of(query)); !open.isEmpty(); ) {
            Query part = open.remove();
            if (part instanceof Query.Wildcard || part instanceof Query.Fuzzy) {
                words.add(part);
            }
            open.addAll(parts(part));
        }
        return words;
    }

    /** Returns the characters before the first {@code *} or {@code %} that is not escaped. */
    public static String prefix(Query.Wildcard word) {
        StringBuilder prefix = new StringBuilder();
        String pattern = word.pattern();
        for (int i = 0; pattern.charAt(i) != '*' && pattern.charAt(i) != '%'; i++) {
            prefix.append(pattern.charAt(pattern.charAt(i) == '\\' ? ++i : i));
        }
        return prefix.toString();
    }

    private static List<Query> parts(Query query) {
        if (query instanceof Query.And and) {
            return and.clauses().stream().map(Query.And.Clause::query).toList();
        } else if (query instanceof Query.Or or) {
            return or.parts();
        } else if (query instanceof Query.AtLeast atLeast) {
            return atLeast.parts();
        } else if (query instanceof Query.Phrase phrase) {
            return phrase.words();
        } else if (query instanceof Query.Near near) {
            return List.of(near.left(), near.right());
        } else if (query instanceof Query.Before before) {
            return List.of(before.left(), before.right());
        } else if (query instanceof Query.Anchored anchored) {
            return List.of(anchored.word());
        } else if (query instanceof Query.InField inField) {
            return List.of(inField.query());
        }
        return query instanceof Query.Boosted boosted ? List.of(boosted.query()) : List.of();
    }
}
