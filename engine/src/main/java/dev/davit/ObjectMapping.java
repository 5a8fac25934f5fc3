package dev.davit;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.schema.DocumentType;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How to read the objects of one class. A reader may return null, for a value that the object lacks. Readers are called
 * on the thread that adds the objects.
 *
 * @param <T> the class of the objects
 * @param <K> the type of key
 */
public final class ObjectMapping<T, K> {
    private final Class<T> type;
    private final List<BiConsumer<T, Document<K>>> readers = new ArrayList<>();
    private Schema fields = Schema.empty();
    private DocumentType boosts = DocumentType.UNBOOSTED;
    private String name;
    private @Nullable Function<? super T, ? extends K> key;

    ObjectMapping(Class<T> type) {
        this.type = type;
        this.name = type.getSimpleName();
    }

    /** Says how to read the key. This is required. */
    public ObjectMapping<T, K> key(Function<? super T, ? extends K> reader) {
        key = reader;
        return this;
    }

    /**
     * Sets the name under which the type is stored, by default the class's simple name. Freshness and magnitude are
     * compared within a type, so keep the name when the class is renamed.
     */
    public ObjectMapping<T, K> name(String typeName) {
        name = typeName;
        return this;
    }

    /** Declares a field. Several classes may share one if they give it the same options. */
    public ObjectMapping<T, K> field(String field, Function<? super T, @Nullable String> reader) {
        return field(field, reader, UnaryOperator.identity());
    }

    /** Declares a field with options. */
    public ObjectMapping<T, K> field(
            String field, Function<? super T, @Nullable String> reader, UnaryOperator<FieldOptions> options) {
        return listField(field, item -> Collections.singletonList(reader.apply(item)), options);
    }

    /** Declares a field with several values. */
    public ObjectMapping<T, K> listField(
            String field, Function<? super T, ? extends @Nullable Collection<String>> reader) {
        return listField(field, reader, UnaryOperator.identity());
    }

    /** Declares a field with several values, and options. */
    public ObjectMapping<T, K> listField(
            String field,
            Function<? super T, ? extends @Nullable Collection<String>> reader,
            UnaryOperator<FieldOptions> options) {
        if (fields.fields().keySet().stream().anyMatch(field::equalsIgnoreCase)) {
            throw new SchemaException("the field " + Names.quote(field) + " is declared twice for " + type.getName());
        }
        fields = fields.withField(field, options.apply(FieldOptions.defaults()));
        return read(reader, (values, document) -> document.field(field, present(values)));
    }

    /** Declares a family of dynamic fields: each entry of the map becomes a field. */
    public ObjectMapping<T, K> dynamicFields(
            String family, Function<? super T, ? extends @Nullable Map<String, String>> reader) {
        return dynamicFields(family, reader, UnaryOperator.identity());
    }

    /** Declares a family of dynamic fields with options, such as a prefix. */
    public ObjectMapping<T, K> dynamicFields(
            String family,
            Function<? super T, ? extends @Nullable Map<String, String>> reader,
            UnaryOperator<FieldOptions> options) {
        fields = fields.withDynamicFields(family, options.apply(FieldOptions.defaults()));
        return read(
                reader,
                (entries, document) -> entries.forEach(
                        (field, value) -> document.dynamicField(family, field, present(Collections.singleton(value)))));
    }

    /** Declares a family of dynamic fields that have several values each. */
    public ObjectMapping<T, K> dynamicListFields(
            String family,
            Function<? super T, ? extends @Nullable Map<String, ? extends Collection<String>>> reader,
            UnaryOperator<FieldOptions> options) {
        fields = fields.withDynamicFields(family, options.apply(FieldOptions.defaults()));
        return read(
                reader,
                (entries, document) ->
                        entries.forEach((field, values) -> document.dynamicField(family, field, present(values))));
    }

    /** Declares a tag. */
    public ObjectMapping<T, K> tag(String value, Function<? super T, @Nullable String> reader) {
        return tags(value, item -> Collections.singleton(reader.apply(item)));
    }

    /** Declares a tag of which an object has several. */
    public ObjectMapping<T, K> tags(String value, Function<? super T, ? extends @Nullable Collection<String>> reader) {
        return values(value, ValueType.TAG, reader, (tag, document) -> document.tag(value, tag));
    }

    /** Declares a number. */
    public ObjectMapping<T, K> number(String value, Function<? super T, ? extends @Nullable Number> reader) {
        return numbers(value, item -> Collections.singleton(reader.apply(item)));
    }

    /** Declares a number of which an object has several. */
    public ObjectMapping<T, K> numbers(
            String value, Function<? super T, ? extends @Nullable Collection<? extends Number>> reader) {
        return this.<Number>values(
                value, ValueType.NUMBER, reader, (number, document) -> document.number(value, widen(number)));
    }

    /** Declares a date. */
    public ObjectMapping<T, K> date(String value, Function<? super T, @Nullable Instant> reader) {
        return dates(value, item -> Collections.singleton(reader.apply(item)));
    }

    /** Declares a date of which an object has several. */
    public ObjectMapping<T, K> dates(
            String value, Function<? super T, ? extends @Nullable Collection<Instant>> reader) {
        return values(value, ValueType.DATE, reader, (date, document) -> document.date(value, date));
    }

    /** Declares text that is kept but not searched, such as a link, or the whole object as JSON. */
    public ObjectMapping<T, K> string(String value, Function<? super T, @Nullable String> reader) {
        fields = fields.withValue(value, ValueType.STRING);
        return read(reader, (text, document) -> document.string(value, text));
    }

    /** Boosts by date: from 1 for the oldest object of this type to the multiplier for the newest. */
    public ObjectMapping<T, K> freshness(Function<? super T, @Nullable Instant> reader, double multiplier) {
        boosts = new DocumentType(Optional.of(new ValueBoost(multiplier)), boosts.magnitude());
        return read(reader, (date, document) -> document.freshness(date));
    }

    /** Boosts by number: from 1 for the lowest to the multiplier for the highest. It is added to any freshness boost. */
    public ObjectMapping<T, K> magnitude(Function<? super T, ? extends @Nullable Number> reader, double multiplier) {
        boosts = new DocumentType(boosts.freshness(), Optional.of(new ValueBoost(multiplier)));
        return read(reader, (number, document) -> document.magnitude(number.doubleValue()));
    }

    Class<T> type() {
        return type;
    }

    Schema addTo(Schema schema) {
        if (key == null) {
            throw new SchemaException("the mapping of " + type.getName() + " has no key");
        }
        Schema result = schema.withType(name, boosts);
        for (Map.Entry<String, FieldOptions> field : fields.fields().entrySet()) {
            result = result.withField(field.getKey(), field.getValue());
        }
        for (Map.Entry<String, FieldOptions> family : fields.dynamicFields().entrySet()) {
            result = result.withDynamicFields(family.getKey(), family.getValue());
        }
        for (Map.Entry<String, ValueType> value : fields.values().entrySet()) {
            result = result.withValue(value.getKey(), value.getValue());
        }
        return result;
    }

    Document<K> toDocument(Object object) {
        T item = type.cast(object);
        Document<K> document =
                Document.<K>of(Objects.requireNonNull(key).apply(item)).type(name);
        readers.forEach(reader -> reader.accept(item, document));
        return document;
    }

    private <V> ObjectMapping<T, K> read(
            Function<? super T, ? extends @Nullable V> reader, BiConsumer<V, Document<K>> writer) {
        readers.add((item, document) -> {
            V value = reader.apply(item);
            if (value != null) {
                writer.accept(value, document);
            }
        });
        return this;
    }

    private <V> ObjectMapping<T, K> values(
            String value,
            ValueType valueType,
            Function<? super T, ? extends @Nullable Collection<? extends V>> reader,
            BiConsumer<V, Document<K>> writer) {
        fields = fields.withValue(value, valueType);
        return read(
                reader,
                (values, document) ->
                        values.stream().filter(Objects::nonNull).forEach(each -> writer.accept(each, document)));
    }

    /** A float goes by its digits, so that a filter for 4.2 finds 4.2f. */
    private static double widen(Number number) {
        return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
    }

    private static List<String> present(@Nullable Collection<? extends @Nullable String> values) {
        return values == null
                ? List.of()
                : values.stream()
                        .filter(Objects::nonNull)
                        .map(String.class::cast)
                        .toList();
    }
}
