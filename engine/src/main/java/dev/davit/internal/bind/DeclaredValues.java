package dev.davit.internal.bind;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import dev.davit.schema.ValueType;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values of an index, by names that ignore case. Immutable. */
public final class DeclaredValues {
    /** Those of an index that has none. */
    public static final DeclaredValues NONE = new DeclaredValues(Map.of());

    private final Map<String, Value> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** A value, with its name as it was declared, which is the name that backends use. */
    public record Value(String name, ValueType type) {
        /** Says that the value was used as another type. */
        public String isNot(ValueType used) {
            return "the value " + Names.quote(name) + " is declared as a " + type + ", not a " + used;
        }
    }

    /** Arranges the values of a schema. */
    public DeclaredValues(Map<String, ValueType> types) {
        types.forEach((name, type) -> byName.put(name, new Value(name, type)));
    }

    /** Returns a value, or null. */
    public @Nullable Value find(String name) {
        return byName.get(name);
    }

    /** Says that there is no such value, and what to do about it. */
    public String unknown(String name) {
        return Names.unknown("value", name, byName.keySet())
                + (byName.isEmpty() ? "; the schema declares no tags, numbers or dates" : "");
    }

    /** Returns a value, or throws {@link QueryException}. */
    public Value require(String name) {
        return require(name, 0);
    }

    /** Returns a value of the given type, or throws {@link QueryException}. */
    public Value require(String name, ValueType type) {
        Value value = require(name, 0);
        if (value.type != type) {
            throw new QueryException(value.isNot(type));
        }
        return value;
    }

    /** Returns a tag, number or date, or throws {@link QueryException} at the given position. */
    public Value requireComparable(String name, int position) {
        Value value = require(name, position);
        if (value.type == ValueType.STRING) {
            throw new QueryException(
                    "the string " + Names.quote(name)
                            + " is only kept; declare it as a tag to filter, sort or group by it",
                    position);
        }
        return value;
    }

    private Value require(String name, int position) {
        Value value = find(name);
        if (value == null) {
            throw new QueryException(unknown(name), position);
        }
        return value;
    }
}
