package dev.davit.plugin;

import dev.davit.internal.Names;
import dev.davit.lucene.internal.host.FieldSelection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns a request's fields into plain names. The parser could resolve patterns itself, but only against the index, where
 * text looks like any other terms; and a highlighter needs the names before there is a reader.
 */
final class FieldList {
    private FieldList() {}

    /** Returns names with their boosts. A field's own name decides its boost, and failing that the first pattern. */
    static String[] expand(List<String> entries, Mapping mapping, int limit) {
        Map<String, String> boosts = new TreeMap<>();
        Collection<String> textFields =
                entries.stream().anyMatch(entry -> entry.contains("*")) ? mapping.textFields() : List.of();
        for (String entry : entries) {
            int caret = entry.lastIndexOf('^');
            String name = caret < 0 ? entry : entry.substring(0, caret);
            String boost = caret < 0 ? "^1" : entry.substring(caret);
            if (!name.contains("*")) {
                boosts.put(mapping.resolve(name), boost);
                continue;
            }
            FieldSelection pattern = FieldSelection.of(Map.of(name, 1.0));
            textFields.stream()
                    .filter(field -> pattern.boost(field) != null)
                    .forEach(field -> boosts.putIfAbsent(field, boost));
        }
        if (boosts.size() > limit) {
            throw new IllegalArgumentException("there are " + boosts.size()
                    + " fields to search, more than the server's limit of " + limit + " clauses");
        }
        if (boosts.isEmpty()) { // Another shard may have such fields, and the query may name others.
            return new String[] {Names.UNSPECIFIED};
        }
        return boosts.entrySet().stream()
                .map(field -> field.getKey() + field.getValue())
                .toArray(String[]::new);
    }

    /** Writes a name so that a caret in it is not taken for a boost. */
    static String unboosted(String field) {
        return field + "^1";
    }
}
