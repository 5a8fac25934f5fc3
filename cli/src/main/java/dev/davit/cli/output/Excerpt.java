package dev.davit.cli.output;

import dev.davit.Hit;
import dev.davit.result.FieldMatch;
import dev.davit.result.Snippet;
import dev.davit.result.SnippetOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a person is shown of one field of a hit.
 *
 * @param snippet empty if the field's text is not stored
 * @param words how many matched
 */
public record Excerpt(String field, Optional<Snippet> snippet, int words) {
    private static final String TITLE = "title";

    /** Returns the hit's title, if it has one, and every field that matched. */
    public static List<Excerpt> of(Hit<?> hit, SnippetOptions options) {
        Map<String, List<String>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byName.putAll(hit.document().fields());
        List<String> fields = new ArrayList<>(hit.fields().keySet());
        if (byName.containsKey(TITLE) && fields.stream().noneMatch(TITLE::equalsIgnoreCase)) {
            fields.add(0, TITLE);
        }
        return fields.stream()
                .map(field -> new Excerpt(
                        field,
                        Optional.ofNullable(byName.get(field)).map(text -> hit.snippet(field, text, options)),
                        Optional.ofNullable(hit.fields().get(field))
                                .map(FieldMatch::locations)
                                .map(List::size)
                                .orElse(0)))
                .toList();
    }

    /** Returns what to say in place of a snippet. */
    public String summary() {
        return words == 0 ? "matched" : Text.count(words, "word") + " matched";
    }
}
