package dev.davit.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A parsed JSON value that knows where it stands. Reading it as the wrong type throws an {@link
 * IllegalArgumentException} that names the place.
 *
 * @param value as {@link Json#parse} gives it
 * @param path such as {@code fields.title.boost}; empty at the top
 */
public record JsonValue(Object value, String path) {
    /** Parses a document. */
    public static JsonValue parse(String text) {
        return new JsonValue(Json.parse(text), "");
    }

    /** Reads a string. */
    public String text() {
        return as(String.class, "a string");
    }

    /** Reads a number. */
    public double number() {
        return as(Number.class, "a number").doubleValue();
    }

    /** Reads a boolean. */
    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    /** Reads an array. */
    public List<JsonValue> elements() {
        List<?> elements = as(List.class, "an array");
        return IntStream.range(0, elements.size())
                .mapToObj(i -> new JsonValue(elements.get(i), path + "[" + i + "]"))
                .toList();
    }

    /** Reads an array of strings. */
    public List<String> texts() {
        return elements().stream().map(JsonValue::text).toList();
    }

    /** Reads an object, keeping the order of its members. */
    public Map<String, JsonValue> members() {
        Map<?, ?> raw = as(Map.class, "an object");
        Map<String, JsonValue> members = new LinkedHashMap<>();
        raw.forEach((name, member) -> members.put(
                name.toString(), new JsonValue(member, path.isEmpty() ? name.toString() : path + "." + name)));
        return members;
    }

    /** Checks that this object has no members but the given ones. */
    public JsonValue only(String... allowed) {
        for (String name : members().keySet()) {
            if (!List.of(allowed).contains(name)) {
                throw fault(Names.unknown("member", name, List.of(allowed)));
            }
        }
        return this;
    }

    /** Reads a member that may be absent. */
    public Optional<JsonValue> find(String name) {
        return Optional.ofNullable(members().get(name));
    }

    /** Reads a member that must be there. */
    public JsonValue get(String name) {
        return find(name).orElseThrow(() -> fault("the member " + Names.quote(name) + " is missing"));
    }

    /** Reads a string that must be one of the given ones, in any case, and returns that one. */
    public String oneOf(String... allowed) {
        return Stream.of(allowed)
                .filter(text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault("expected " + String.join(" or ", allowed) + ", not " + Names.quote(text())));
    }

    /** Creates an error about this value. */
    public IllegalArgumentException fault(String reason) {
        return new IllegalArgumentException(path.isEmpty() ? reason : path + ": " + reason);
    }

    private <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(value)) {
            throw fault("expected " + expected);
        }
        return type.cast(value);
    }
}
