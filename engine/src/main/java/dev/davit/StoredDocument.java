package dev.davit;

import dev.davit.error.QueryException;
import dev.davit.internal.backend.Columns;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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

    /** Shared by the documents of one pass over the hits, since opening it costs more than a read. */
    private final Columns columns;

    StoredDocument(Snapshot<K> snapshot, int number, Columns columns) {
        this.snapshot = snapshot;
        this.number = number;
        this.columns = columns;
    }

    /** Returns the key. */
    public K key() {
        return snapshot.items().keys().decode(read(it -> it.key(number)));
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
