package dev.davit;

import dev.davit.error.QueryException;
import dev.davit.internal.backend.Columns;
import dev.davit.internal.bind.DeclaredValues;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a snapshot keeps of one document. Each part is read when it is asked for, which must be before the index is closed.
 * Safe for use from many threads.
 *
 * <p>A value that the document lacks is an empty list. Asking for one that the schema does not declare with that type
 * throws {@link QueryException}.
 *
 * @param <K> the type of key
 */
public final class StoredDocument<K> {
    private final Snapshot<K> snapshot;
    private final int number;

    /** The key's text, if it came with the hit. */
    private final @Nullable String key;

    /** Shared by the documents of one pass over the hits, since opening it costs more than a read. */
    private final Columns columns;

    StoredDocument(Snapshot<K> snapshot, int number, @Nullable String key, Columns columns) {
        this.snapshot = snapshot;
        this.number = number;
        this.key = key;
        this.columns = columns;
    }

    /** Returns the key. */
    public K key() {
        return snapshot.items().keys().decode(key != null ? key : read(it -> it.key(number)));
    }

    /** Returns the text of the {@linkplain FieldOptions#stored(boolean) stored} fields, by name. */
    public Map<String, List<String>> fields() {
        return snapshot.inFieldOrder(snapshot.use(view -> view.stored(number)));
    }

    /** Returns the tags of one name, distinct and in code point order. */
    public List<String> tags(String name) {
        return read(it -> it.tags(declared(name, ValueType.TAG), number));
    }

    /** Returns the numbers of one name, distinct and ascending. */
    public List<Double> numbers(String name) {
        return read(it -> it.numbers(declared(name, ValueType.NUMBER), number));
    }

    /** Returns the dates of one name, distinct and ascending. */
    public List<Instant> dates(String name) {
        return read(it -> it.numbers(declared(name, ValueType.DATE), number)).stream()
                .map(millis -> Instant.ofEpochMilli(millis.longValue()))
                .toList();
    }

    /** Returns the strings of one name, as they were given. */
    public List<String> strings(String name) {
        return read(it -> it.strings(declared(name, ValueType.STRING), number));
    }

    /** Returns the values of one name, whatever their type: strings, {@code Double}s or {@code Instant}s. */
    public List<?> values(String name) {
        return switch (snapshot.catalog().values().require(name).type()) {
            case TAG -> tags(name);
            case NUMBER -> numbers(name);
            case DATE -> dates(name);
            case STRING -> strings(name);
        };
    }

    /** Returns all the values that the document has, by name and in the schema's order. */
    public Map<String, List<?>> values() {
        Map<String, List<?>> values = new LinkedHashMap<>();
        snapshot.schema().values().keySet().forEach(name -> values.put(name, values(name)));
        values.values().removeIf(List::isEmpty);
        return Collections.unmodifiableMap(values);
    }

    Snapshot<K> snapshot() {
        return snapshot;
    }

    int number() {
        return number;
    }

    /** Returns tags, or numbers or dates as {@code Double}s, in ascending order. */
    List<?> comparable(String name) {
        DeclaredValues.Value value = snapshot.catalog().values().require(name);
        return read(
                it -> value.type() == ValueType.TAG ? it.tags(value.name(), number) : it.numbers(value.name(), number));
    }

    private String declared(String name, ValueType type) {
        return snapshot.catalog().values().require(name, type).name();
    }

    private <T> T read(Function<Columns, T> reader) {
        return snapshot.use(view -> {
            synchronized (columns) {
                return reader.apply(columns);
            }
        });
    }
}
