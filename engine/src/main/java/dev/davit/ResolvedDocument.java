package dev.davit;

import dev.davit.analysis.Token;
import dev.davit.error.DocumentException;
import dev.davit.internal.Names;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.AnalyzedDocument;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A document whose fields have been found but whose text is not yet analysed. The rest can happen on any thread. */
record ResolvedDocument(String key, Collection<Text> texts, BoostValues boostValues, DocumentValues values) {
    record Text(Field field, List<String> values, boolean dynamic) {}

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
                texts.put(
                        field.name(),
                        new Text(
                                earlier.field,
                                Stream.concat(earlier.values.stream(), text.values().stream())
                                        .toList(),
                                false));
            }
        }
        return new ResolvedDocument(
                key,
                order.stream().map(texts::get).toList(),
                document.boostValues(),
                ValueResolver.resolve(key, document.values(), catalog.base().values()));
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
