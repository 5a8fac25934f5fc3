package dev.davit.cli.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the records inside a JSON object. Static site generators and web services write {@code {"docs": [...]}}, {@code
 * {"data": {"items": [...]}}}, or an object with a member for each page.
 */
final class Wrappers {
    private final String file;
    private final String keyName;
    private final Consumer<String> notes;

    /** An array, with its dotted name. */
    private record Array(String path, List<?> elements) {
        boolean holdsObjects() {
            return !elements.isEmpty() && elements.stream().allMatch(Map.class::isInstance);
        }

        List<JsonRecord> records(String place) {
            return IntStream.range(0, elements.size())
                    .mapToObj(i -> new JsonRecord(
                            place + ", record " + (i + 1) + " of " + InputException.quote(path),
                            elements.get(i),
                            Optional.empty()))
                    .toList();
        }
    }

    Wrappers(String file, String keyName, Consumer<String> notes) {
        this.file = file;
        this.keyName = keyName;
        this.notes = notes;
    }

    /** Returns the elements of the array with the given dotted name. */
    static List<JsonRecord> recordsAt(JsonRecord holder, String path) {
        return arrays("", holder.tree())
                .filter(array -> array.path.equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(() -> new BadRecordException(
                        holder.place(), "there is no array " + InputException.quote(path) + ", which --records names"))
                .records(holder.place());
    }

    /** Returns the records in a file's only value, which may be that value itself. */
    List<JsonRecord> recordsIn(JsonRecord only) {
        if (!(only.tree() instanceof Map<?, ?> object)) {
            return List.of(only);
        }
        List<Array> arrays = arrays("", object).filter(Array::holdsObjects).toList();
        if (!hasKey(object)) {
            List<Array> likely = arrays.stream()
                    .filter(array ->
                            hasKey(array.elements.get(0)) || (object.containsKey(array.path) && !hasText(object)))
                    .toList();
            if (likely.size() == 1) {
                Array array = likely.get(0);
                notes.accept(file + ": reading the records in its member " + InputException.quote(array.path));
                return array.records(file);
            } else if (object.size() > 1 && object.values().stream().allMatch(Map.class::isInstance)) {
                notes.accept(file + ": reading each member as a record");
                return members(object);
            }
        }
        arrays.stream()
                .filter(array -> array.elements.size() > 1)
                .max(Comparator.comparingInt(array -> array.elements.size()))
                .ifPresent(array -> notes.accept(file + ": read as one record; for the " + array.elements.size()
                        + " inside it, give --records " + InputException.quote(array.path)));
        return List.of(only);
    }

    private List<JsonRecord> members(Map<?, ?> object) {
        return object.entrySet().stream()
                .map(member -> new JsonRecord(
                        file + ", member "
                                + InputException.quote(member.getKey().toString()),
                        member.getValue(),
                        Optional.of(member.getKey().toString())))
                .toList();
    }

    private boolean hasKey(Object tree) {
        return tree instanceof Map<?, ?> object
                && object.keySet().stream().anyMatch(name -> keyName.equalsIgnoreCase(name.toString()));
    }

    private static boolean hasText(Map<?, ?> object) {
        return object.values().stream().anyMatch(member -> member instanceof Value value && value.isText());
    }

    private static Stream<Array> arrays(String path, Object tree) {
        if (tree instanceof Map<?, ?> object) {
            return object.entrySet().stream()
                    .flatMap(member -> arrays((path.isEmpty() ? "" : path + ".") + member.getKey(), member.getValue()));
        }
        return tree instanceof List<?> elements ? Stream.of(new Array(path, elements)) : Stream.empty();
    }
}
