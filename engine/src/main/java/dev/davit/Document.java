package dev.davit;

import dev.davit.error.DocumentException;
import dev.davit.internal.Names;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentValues;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key with text in named fields and with values, for data that has no class of its own. Each method adds to this
 * document and returns it. Names are checked against the schema when the document is added to an index. Not safe for
 * use from several threads.
 *
 * @param <K> the type of key
 */
public final class Document<K> {
    private final K key;
    private final List<Text> texts = new ArrayList<>();
    private final List<Values> values = new ArrayList<>();
    private BoostValues boostValues = BoostValues.NONE;

    /** Values for a field; {@code family} is null unless it is dynamic. */
    record Text(@Nullable String family, String name, List<String> values) {}

    /** Tags or strings in {@code texts}, or numbers or dates in {@code numbers}. */
    record Values(String name, ValueType type, List<String> texts, List<Double> numbers) {}

    private Document(K key) {
        this.key = Objects.requireNonNull(key, "a key cannot be null");
    }

    /** Starts a document. */
    public static <K> Document<K> of(K key) {
        return new Document<>(key);
    }

    /**
     * Reads a JSON object as a schema says. The schema names members by path, such as {@code author.name}, and each element
     * of an array is one more value. The key is in the schema's key member, else in {@code id}. Dates are in ISO 8601, and
     * in UTC unless they have an offset; a year, month or day means its start.
     *
     * @throws IllegalArgumentException if the text is not one JSON object with one key
     * @throws DocumentException if a member does not fit the schema
     */
    public static <K> Document<K> fromJson(String json, KeyCodec<K> keys, Schema schema) {
        return new JsonMapping<>(json, keys, schema).toDocument();
    }

    /** Returns the key. */
    public K key() {
        return key;
    }

    /** Adds values to the field {@code Unspecified}, which every index has. */
    public Document<K> text(String... values) {
        return field(Names.UNSPECIFIED, values);
    }

    /** Adds values to a field, which must be declared unless the schema declares none. Its name ignores case. */
    public Document<K> field(String name, String... values) {
        return field(name, List.of(values));
    }

    /** Adds values to a field. They never share a token, but a phrase can run from one into the next. */
    public Document<K> field(String name, List<String> values) {
        return addText(null, name, values);
    }

    /** Adds a field to a declared family of dynamic fields, whose prefix goes before the name. */
    public Document<K> dynamicField(String family, String name, String... values) {
        return dynamicField(family, name, List.of(values));
    }

    /** Adds a dynamic field. An index refuses the document if that field comes twice or has a declared field's name. */
    public Document<K> dynamicField(String family, String name, List<String> values) {
        return addText(family, name, values);
    }

    /** Adds tags under a name that the schema declares as a tag. An empty one counts as missing. */
    public Document<K> tag(String name, String... tags) {
        return add(new Values(name, ValueType.TAG, List.of(tags), List.of()));
    }

    /** Adds numbers under a name that the schema declares as a number. NaN counts as missing, and an index refuses an infinite one. */
    public Document<K> number(String name, double... numbers) {
        return add(new Values(
                name,
                ValueType.NUMBER,
                List.of(),
                Arrays.stream(numbers).boxed().toList()));
    }

    /** Adds dates under a name that the schema declares as a date. They are kept to the millisecond. */
    public Document<K> date(String name, Instant... dates) {
        return add(new Values(
                name,
                ValueType.DATE,
                List.of(),
                Arrays.stream(dates).map(DocumentValues::millis).toList()));
    }

    /** Adds text that is kept but not searched, under a name that the schema declares as a string. */
    public Document<K> string(String name, String... strings) {
        return add(new Values(name, ValueType.STRING, List.of(strings), List.of()));
    }

    /** Sets the type whose boosts apply: a name from {@link Schema#types}. Any other has no boosts. */
    public Document<K> type(String name) {
        boostValues = new BoostValues(name, boostValues.freshness(), boostValues.magnitude());
        return this;
    }

    /** Sets the date for the freshness boost, which applies only if {@link Schema#withType} gives the type one. */
    public Document<K> freshness(Instant date) {
        boostValues = new BoostValues(
                boostValues.type(), date.getEpochSecond() + date.getNano() / 1e9, boostValues.magnitude());
        return this;
    }

    /**
     * Sets the number for the magnitude boost, which applies only if {@link Schema#withType} gives the type one. NaN
     * counts as missing, and an index refuses an infinite one.
     */
    public Document<K> magnitude(double number) {
        boostValues = new BoostValues(boostValues.type(), boostValues.freshness(), number);
        return this;
    }

    Document<K> addText(@Nullable String family, String name, List<String> values) {
        texts.add(new Text(family, name, List.copyOf(values)));
        return this;
    }

    List<Text> texts() {
        return texts;
    }

    BoostValues boostValues() {
        return boostValues;
    }

    List<Values> values() {
        return values;
    }

    private Document<K> add(Values more) {
        values.add(more);
        return this;
    }
}
