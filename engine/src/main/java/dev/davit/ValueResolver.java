package dev.davit;

import dev.davit.error.DocumentException;
import dev.davit.internal.Names;
import dev.davit.internal.backend.Columns;
import dev.davit.internal.bind.DeclaredValues;
import dev.davit.internal.match.DocumentValues;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers a document's values under their declared names, and checks them against the schema. */
final class ValueResolver {
    /** Up to here a double holds every whole number. */
    private static final double LAST_MILLISECOND = 0x1p53;

    private ValueResolver() {}

    static DocumentValues resolve(String key, List<Document.Values> given, DeclaredValues declared) {
        if (given.isEmpty()) {
            return DocumentValues.NONE;
        }
        Map<String, List<String>> tags = new HashMap<>();
        Map<String, List<Double>> numbers = new HashMap<>();
        Map<String, List<String>> strings = new HashMap<>();
        for (Document.Values values : given) {
            DeclaredValues.Value value = declared.find(values.name());
            if (value == null || value.type() != values.type()) {
                throw new DocumentException(
                        key, value == null ? declared.unknown(values.name()) : value.isNot(values.type()));
            }
            if (value.type() == ValueType.DATE
                    && values.numbers().stream().anyMatch(millis -> Math.abs(millis) >= LAST_MILLISECOND)) {
                throw new DocumentException(
                        key, "its date " + Names.quote(value.name()) + " is more than 285,000 years from 1970");
            }
            switch (value.type()) {
                case TAG -> add(tags, value.name(), values.texts());
                case NUMBER, DATE -> add(numbers, value.name(), values.numbers());
                case STRING -> add(strings, value.name(), values.texts());
            }
        }
        return new DocumentValues(tags, numbers, strings);
    }

    /** Returns all the values of a document in an index. */
    static DocumentValues read(Columns columns, int document, Schema schema) {
        Map<String, List<String>> tags = new HashMap<>();
        Map<String, List<Double>> numbers = new HashMap<>();
        Map<String, List<String>> strings = new HashMap<>();
        schema.values().forEach((name, type) -> {
            switch (type) {
                case TAG -> add(tags, name, columns.tags(name, document));
                case NUMBER, DATE -> add(numbers, name, columns.numbers(name, document));
                case STRING -> add(strings, name, columns.strings(name, document));
            }
        });
        return new DocumentValues(tags, numbers, strings);
    }

    private static <T> void add(Map<String, List<T>> lists, String name, List<T> more) {
        lists.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(more);
    }
}
