package dev.davit.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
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
        boolean isLong = name.codePointCount(0, name.length()) > 60;
        return "'" + (isLong ? name.substring(0, name.offsetByCodePoints(0, 60)) + "..." : name) + "'";
    }

    /** Says that a name is unknown and offers the nearest known one. */
    public static String unknown(String what, String name, Collection<String> known) {
        int[] typed = lowerCase(name.substring(0, Math.min(name.length(), 60)));
        String message = "unknown " + what + " " + quote(name);
        return known.stream()
                .min(Comparator.comparingInt(candidate -> Levenshtein.distance(typed, lowerCase(candidate))))
                .map(nearest -> message + "; did you mean " + quote(nearest) + "?")
                .orElse(message);
    }

    private static int[] lowerCase(String name) {
        return Unicode.codePoints(name.toLowerCase(Locale.ROOT));
    }
}
