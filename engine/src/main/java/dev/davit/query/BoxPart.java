package dev.davit.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word or a phrase that was typed into a search box.
 *
 * @param words at least one, as typed
 * @param unfinished whether the text ends in the middle of the last word
 */
record BoxPart(List<String> words, @Nullable String field, boolean quoted, boolean excluded, boolean unfinished) {
    Query asTyped() {
        return endingIn(Query.word(last()));
    }

    Query asPrefix() {
        return endingIn(Query.prefix(last()));
    }

    String last() {
        return words.get(words.size() - 1);
    }

    /** Returns this part with another query in place of its last word. */
    Query endingIn(Query last) {
        Query[] row = words.stream().map(Query::word).toArray(Query[]::new);
        row[row.length - 1] = last;
        Query query = quoted ? Query.phrase(row) : last;
        return field == null ? query : query.in(field);
    }

    /** Returns a part for each of the given words, to stand in place of this one. */
    List<BoxPart> splitInto(List<String> pieces) {
        BoxPart[] parts = new BoxPart[pieces.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = new BoxPart(List.of(pieces.get(i)), field, false, excluded, unfinished && i == parts.length - 1);
        }
        return List.of(parts);
    }
}
