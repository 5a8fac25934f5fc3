package dev.davit.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rules for field names, and help for a person who mistypes a name. */
public final class Names {
    /** The field of text that is added without one. */
    public static final String UNSPECIFIED = "Unspecified";

    /** Backends keep their own data under names that start with this. */
    public static final String RESERVED_PREFIX = "_davit.";

    private Names() {}

    /** Returns why a field cannot have this name, or null if it can. */
    public static @Nullable String fieldNameFault(String name) {
        if (name.isEmpty()) {
            return "a field name cannot be empty";
        }
        if (name.length() > Limits.FIELD_NAME_LENGTH) {
            return "the field name " + quote(name) + " is longer than " + Limits.FIELD_NAME_LENGTH + " characters";
        }
        if (name.regionMatches(true, 0, RESERVED_PREFIX, 0, RESERVED_PREFIX.length())) {
            return "the field name " + quote(name) + " starts with the reserved " + quote(RESERVED_PREFIX);
        }
        return Unicode.isWellFormed(name) ? null : "the field name " + quote(name) + " has half a surrogate pair";
    }

    /** Quotes a name for a message, shortened if it is long. */
    public static String quote(String name) {
        return "'" + (name.length() > 60 ? name.substring(0, 60) + "..." : name) + "'";
    }

    /** Says that a name is unknown and offers the nearest known one. */
    public static String unknown(String what, String name, Collection<String> known) {
        String typed = name.substring(0, Math.min(name.length(), 60)).toLowerCase(Locale.ROOT);
        String message = "unknown " + what + " " + quote(name);
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT))))
                .map(nearest -> message + "; did you mean " + quote(nearest) + "?")
                .orElse(message);
    }

    /** Levenshtein distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
