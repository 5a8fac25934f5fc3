package dev.davit;

import dev.davit.internal.Names;
import dev.davit.internal.match.BoostValues;
import dev.davit.schema.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key with text in named fields, for data that has no class of its own. Each method adds to this document and returns
 * it. Not safe for use from several threads.
 *
 * @param <K> the type of key
 */
public final class Document<K> {
    private final K key;
    private final List<Text> texts = new ArrayList<>();
    private BoostValues boostValues = BoostValues.NONE;

    /** Values for a field; {@code family} is null unless it is dynamic. */
    record Text(@Nullable String family, String name, List<String> values) {}

    private Document(K key) {
        this.key = Objects.requireNonNull(key, "a key cannot be null");
    }

    /** Starts a document. */
    public static <K> Document<K> of(K key) {
        return new Document<>(key);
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
        texts.add(new Text(null, name, List.copyOf(values)));
        return this;
    }

    /** Adds a field to a declared family of dynamic fields, whose prefix goes before the name. */
    public Document<K> dynamicField(String family, String name, String... values) {
        return dynamicField(family, name, List.of(values));
    }

    /** Adds a dynamic field. An index refuses the document if that field comes twice or has a declared field's name. */
    public Document<K> dynamicField(String family, String name, List<String> values) {
        texts.add(new Text(family, name, List.copyOf(values)));
        return this;
    }

    /** Sets the type whose boosts apply: a name from {@link Schema#types}. */
    public Document<K> type(String name) {
        boostValues = new BoostValues(name, boostValues.freshness(), boostValues.magnitude());
        return this;
    }

    /** Sets the date for the freshness boost. */
    public Document<K> freshness(Instant date) {
        boostValues = new BoostValues(
                boostValues.type(), date.getEpochSecond() + date.getNano() / 1e9, boostValues.magnitude());
        return this;
    }

    /** Sets the number for the magnitude boost. NaN counts as missing, and an index refuses an infinite one. */
    public Document<K> magnitude(double number) {
        boostValues = new BoostValues(boostValues.type(), boostValues.freshness(), number);
        return this;
    }

    List<Text> texts() {
        return texts;
    }

    BoostValues boostValues() {
        return boostValues;
    }
}
