package dev.davit.internal.match;

import dev.davit.internal.Unicode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A document's typed values, by their declared names. They are kept in the form that every backend can give back: tags
 * and numbers are distinct and ascending, and no list is empty.
 *
 * @param tags an empty one counts as missing
 * @param numbers with the dates among them, as {@link #millis}; NaN counts as missing
 * @param strings in the order given
 */
public record DocumentValues(
        Map<String, List<String>> tags, Map<String, List<Double>> numbers, Map<String, List<String>> strings) {
    /** Those of a document that has none. */
    public static final DocumentValues NONE = new DocumentValues(Map.of(), Map.of(), Map.of());

    /** Brings the values into that form. */
    public DocumentValues {
        tags = tidy(
                tags,
                list -> list.stream()
                        .filter(tag -> !tag.isEmpty())
                        .map(Unicode::wellFormed)
                        .distinct()
                        .sorted(Unicode::compare)
                        .toList());
        numbers = tidy(
                numbers,
                list -> list.stream()
                        .filter(number -> !number.isNaN())
                        .map(number -> number + 0.0) // Lucene would order -0.0 below 0.
                        .distinct()
                        .sorted()
                        .toList());
        strings = tidy(strings, list -> list.stream().map(Unicode::wellFormed).toList());
    }

    /** Returns a date as a number: whole milliseconds since 1970, which is exact for 285,000 years either way. */
    public static double millis(Instant date) {
        return date.getEpochSecond() * 1000.0 + Math.floorDiv(date.getNano(), 1_000_000);
    }

    /** Returns these values together with others. */
    public DocumentValues plus(DocumentValues more) {
        return new DocumentValues(join(tags, more.tags), join(numbers, more.numbers), join(strings, more.strings));
    }

    private static <T> Map<String, List<T>> join(Map<String, List<T>> first, Map<String, List<T>> second) {
        Map<String, List<T>> joined = new HashMap<>(first);
        second.forEach((name, list) -> joined.merge(
                name, list, (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
        return joined;
    }

    private static <T> Map<String, List<T>> tidy(Map<String, List<T>> values, UnaryOperator<List<T>> form) {
        if (values.isEmpty()) {
            return Map.of();
        }
        Map<String, List<T>> tidied = new HashMap<>();
        values.forEach((name, list) -> tidied.put(name, form.apply(list)));
        tidied.values().removeIf(List::isEmpty);
        return Map.copyOf(tidied);
    }
}
