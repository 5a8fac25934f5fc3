package dev.davit.migrate.internal.js;

import dev.davit.Keys;
import dev.davit.error.SchemaException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.Unicode;
import dev.davit.migrate.internal.KeyLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Numbers a file's documents from 0, and finds the narrowest type that holds all their keys. */
final class DocumentKeys {
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private boolean hasText;
    private boolean hasLong;

    /** Returns the number of a key that the file has as a string, adding it if it is new. */
    int add(String key, JsonCursor at) {
        hasText = true;
        return number(key, at);
    }

    /** Returns the number of a key that the file has as a number, adding it if it is new. */
    int add(long key, JsonCursor at) {
        hasLong |= key != (int) key;
        return number(Long.toString(key), at);
    }

    /** Reads a key of any JSON type, and adds it if it is new. */
    int read(JsonCursor in) {
        return in.isLong() ? add(Long.parseLong(in.text()), in) : add(in.textOrJson(), in);
    }

    /** Returns the number of a known key, or -1. */
    int find(String key) {
        return numbers.getOrDefault(key, -1);
    }

    /** Returns the number of a key that the file must have listed. */
    int listed(String key, JsonCursor at) {
        int number = find(key);
        if (number < 0) {
            throw at.damage("the document " + Names.quote(key) + " is not in the file's list of documents");
        }
        return number;
    }

    int size() {
        return keys.size();
    }

    String get(int number) {
        return keys.get(number);
    }

    /** Converts the keys to the type that the user named, if any, and returns the name of their codec. */
    String settle(Optional<KeyLayout<?>> wanted) {
        if (wanted.isEmpty()) {
            return (hasText || keys.isEmpty() ? Keys.STRING : hasLong ? Keys.LONG : Keys.INT).name();
        }
        Set<String> converted = new HashSet<>();
        keys.replaceAll(key -> convert(key, wanted.get(), converted));
        return wanted.get().codec().name();
    }

    private static String convert(String key, KeyLayout<?> type, Set<String> converted) {
        String canonical;
        try {
            canonical = type.canonical(key);
        } catch (IllegalArgumentException e) {
            throw new SchemaException("the file's key " + Names.quote(key) + " is not of the type " + type.name());
        }
        if (!converted.add(canonical)) {
            throw new SchemaException("two keys of the file are the same " + type.name() + ": " + Names.quote(key));
        }
        return canonical;
    }

    private int number(String key, JsonCursor at) {
        return numbers.computeIfAbsent(key, unused -> {
            at.expect(
                    key.length() <= Limits.TERM_LENGTH && Unicode.isWellFormed(key),
                    "a key of whole Unicode text and at most " + Limits.TERM_LENGTH + " characters");
            keys.add(key);
            return keys.size() - 1;
        });
    }
}
