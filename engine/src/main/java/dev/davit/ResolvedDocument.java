package dev.davit;

import dev.davit.analysis.Token;
import dev.davit.error.DocumentException;
import dev.davit.internal.Names;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Columns;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.catalog.Field;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A document whose fields have been found but whose text is not yet analysed. The rest can happen on any thread. */
record ResolvedDocument(String key, Collection<Text> texts, BoostValues boostValues, DocumentValues values) {
    record Text(Field field, List<String> values, boolean dynamic) {
        Text plus(Text more) {
            return new Text(
                    field, Stream.concat(values.stream(), more.values.stream()).toList(), false);
        }
    }

    static ResolvedDocument of(String key, Document<?> document, Catalog.Growth catalog) {
        Map<String, Text> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> order = new ArrayList<>();
        for (Document.Text text : document.texts()) {
            Field field = catalog.resolve(key, text.family(), text.name());
            Text earlier = texts.putIfAbsent(field.name(), new Text(field, text.values(), text.family() != null));
            if (earlier == null) {
                order.add(field.name());
            } else if (earlier.dynamic || text.family() != null) {
                throw new DocumentException(key, "the dynamic field " + Names.quote(field.name()) + " comes twice");
            } else {
                texts.put(field.name(), earlier.plus(new Text(field, text.values(), false)));
            }
        }
        return new ResolvedDocument(
                key,
                order.stream().map(texts::get).toList(),
                document.boostValues(),
                ValueResolver.resolve(key, document.values(), catalog.base().values()));
    }

    /** Reads a document back from a view, or refuses if some of its text was not stored. */
    static ResolvedDocument stored(String key, View view, int number, Catalog catalog) {
        Map<String, List<String>> stored = view.stored(number);
        for (String field : new TreeSet<>(view.lengths(number).keySet())) {
            if (!stored.containsKey(field)) {
                throw new DocumentException(
                        key,
                        "appending needs all its text, and its field " + Names.quote(field)
                                + " was not stored; add the whole document again");
            }
        }
        List<Text> texts = new ArrayList<>();
        stored.forEach((name, text) -> texts.add(new Text(Objects.requireNonNull(catalog.field(name)), text, false)));
        Columns columns = view.columns();
        return new ResolvedDocument(
                key, texts, columns.boostValues(number), ValueResolver.read(columns, number, catalog.schema()));
    }

    /** Returns this document with the text and values of another after its own. The other's boost values win. */
    ResolvedDocument plus(ResolvedDocument more) {
        Map<String, Text> joined = new LinkedHashMap<>();
        Stream.concat(texts.stream(), more.texts.stream())
                .forEach(text -> joined.merge(text.field.name(), text, Text::plus));
        return new ResolvedDocument(
                key, List.copyOf(joined.values()), more.boostValues.or(boostValues), values.plus(more.values));
    }

    /** Returns the length of all the text, as a measure of the work to come. */
    long weight() {
        long units = 0;
        for (Text text : texts) {
            for (String value : text.values) {
                units += value.length();
            }
        }
        for (List<String> strings : values.strings().values()) {
            units += strings.stream().mapToLong(String::length).sum();
        }
        return units;
    }

    AnalyzedDocument analyze() {
        Map<String, List<Token>> fields = new LinkedHashMap<>();
        Set<String> writtenForms = new HashSet<>();
        Map<String, List<String>> stored = new LinkedHashMap<>();
        for (Text text : texts) {
            fields.put(text.field.name(), text.field.analyzer().analyze(text.values, writtenForms::add));
            if (text.field.options().stored() && !text.values.isEmpty()) {
                stored.put(
                        text.field.name(),
                        text.values.stream().map(Unicode::wellFormed).toList());
            }
        }
        return new AnalyzedDocument(key, fields, writtenForms, boostValues, stored, values);
    }
}
