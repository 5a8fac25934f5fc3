package dev.davit.lucene.internal.host;

import dev.davit.internal.Names;
import dev.davit.internal.match.WildcardPattern;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fields chosen by name or by a pattern with {@code *}, each with a boost. A name comes before any pattern, and an
 * earlier pattern before a later one. Patterns ignore case.
 */
public record FieldSelection(Map<String, Double> names, List<Glob> patterns) {
    /** A pattern with its boost. */
    public record Glob(String text, WildcardPattern pattern, double boost) {}

    /** Sorts names from patterns. */
    public static FieldSelection of(Map<String, Double> boosts) {
        Map<String, Double> names = new LinkedHashMap<>();
        List<Glob> patterns = new ArrayList<>();
        boosts.forEach((text, boost) -> {
            if (text.indexOf('*') < 0) {
                names.put(text, boost);
            } else {
                int[] symbols = text.toLowerCase(Locale.ROOT)
                        .codePoints()
                        .map(c -> c == '*' ? WildcardPattern.ANY_RUN : c)
                        .toArray();
                patterns.add(new Glob(text, new WildcardPattern(symbols), boost));
            }
        });
        return new FieldSelection(names, patterns);
    }

    /** Returns a field's boost, or null if it is not chosen. */
    @Nullable
    public Double boost(String field) {
        if (names.containsKey(field) || field.startsWith(Names.RESERVED_PREFIX)) {
            return names.get(field);
        }
        String lower = field.toLowerCase(Locale.ROOT);
        for (Glob glob : patterns) {
            if (glob.pattern.weight(lower) > 0) {
                return glob.boost;
            }
        }
        return null;
    }

    /** Returns the names and the patterns. */
    Stream<String> spellings() {
        return Stream.concat(names.keySet().stream(), patterns.stream().map(Glob::text));
    }

    @Override
    public String toString() {
        return spellings()
                .map(text -> {
                    double boost = patterns.stream()
                            .filter(glob -> glob.text.equals(text))
                            .mapToDouble(Glob::boost)
                            .findFirst()
                            .orElseGet(() -> names.getOrDefault(text, 1.0));
                    return boost == 1 ? text : text + "^" + (float) boost;
                })
                .collect(Collectors.joining(" "));
    }
}
