package dev.davit.internal.match;

import dev.davit.internal.Unicode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a filter asks of a document's key or values. Of several values under one name, one that fits is enough. */
public sealed interface Condition {
    /** Judges one document, the plain way. */
    boolean test(String key, DocumentValues values);

    /** The key is one of these. */
    record Keys(Set<String> keys) implements Condition {
        @Override
        public boolean test(String key, DocumentValues values) {
            return keys.contains(key);
        }
    }

    /** A tag is one of these. */
    record Tags(String name, Set<String> tags) implements Condition {
        @Override
        public boolean test(String key, DocumentValues values) {
            return values.tags().getOrDefault(name, List.of()).stream().anyMatch(tags::contains);
        }
    }

    /** A tag lies between two others in code point order. A null end is open. */
    record TagRange(
            String name,
            @Nullable String lower,
            boolean includesLower,
            @Nullable String upper,
            boolean includesUpper) implements Condition {
        @Override
        public boolean test(String key, DocumentValues values) {
            return values.tags().getOrDefault(name, List.of()).stream()
                    .anyMatch(tag -> (lower == null || precedes(lower, tag, includesLower))
                            && (upper == null || precedes(tag, upper, includesUpper)));
        }

        private static boolean precedes(String a, String b, boolean orEquals) {
            return a.equals(b) ? orEquals : Unicode.compare(a, b) < 0;
        }
    }

    /** A number or date is from {@code min} to {@code max}, both included. */
    record NumberRange(String name, double min, double max) implements Condition {
        /** Turns -0.0 into 0, as {@link DocumentValues} does. */
        public NumberRange {
            min += 0.0;
            max += 0.0;
        }

        @Override
        public boolean test(String key, DocumentValues values) {
            return values.numbers().getOrDefault(name, List.of()).stream()
                    .anyMatch(number -> min <= number && number <= max);
        }
    }
}
