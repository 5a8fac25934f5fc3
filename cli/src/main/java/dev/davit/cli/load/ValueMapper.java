package dev.davit.cli.load;

import dev.davit.Document;
import dev.davit.cli.input.Entry;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.Value;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import dev.davit.schema.ValueType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts the members of a record that are not text into a document: its values, freshness and magnitude. */
final class ValueMapper {
    private final Map<String, ValueType> types;
    private final Optional<String> freshness;
    private final Optional<String> magnitude;
    private final Spellings spellings;

    ValueMapper(Schema schema, Spellings spellings) {
        DocumentType type = schema.types().getOrDefault(DocumentType.DEFAULT_NAME, DocumentType.UNBOOSTED);
        this.types = schema.values();
        this.freshness = type.freshness().flatMap(ValueBoost::from);
        this.magnitude = type.magnitude().flatMap(ValueBoost::from);
        this.spellings = spellings;
    }

    /** Returns the names of the members that it reads. */
    List<String> members() {
        return Stream.concat(
                        types.keySet().stream().filter(name -> !isWholeRecord(name)),
                        Stream.of(freshness, magnitude).flatMap(Optional::stream))
                .toList();
    }

    void fill(Document<?> document, Entry entry) {
        types.forEach((name, type) -> {
            if (isWholeRecord(name)) {
                document.string(name, entry.toJson());
            } else {
                entry.values(name).forEach(value -> add(document, entry, name, type, value));
            }
        });
        freshness.ifPresent(name -> entry.single(name)
                .ifPresent(
                        value -> read(entry, name, value, it -> document.freshness(spellings.date(entry, name, it)))));
        magnitude.ifPresent(name -> entry.single(name)
                .ifPresent(value ->
                        read(entry, name, value, it -> document.magnitude(spellings.number(entry, name, it)))));
    }

    private void add(Document<?> document, Entry entry, String name, ValueType type, Value value) {
        switch (type) {
            case TAG -> document.tag(name, value.text());
            case STRING -> document.string(name, value.text());
            case NUMBER -> read(entry, name, value, it -> document.number(name, spellings.number(entry, name, it)));
            case DATE -> read(entry, name, value, it -> document.date(name, spellings.date(entry, name, it)));
        }
    }

    private boolean isWholeRecord(String name) {
        return name.equals(Schema.WHOLE_RECORD) && types.get(name) == ValueType.STRING;
    }

    private static void read(Entry entry, String member, Value value, Consumer<Value> reader) {
        try {
            if (!value.text().isBlank() && !Numbers.isMissing(value.text())) {
                reader.accept(value);
            }
        } catch (IllegalArgumentException e) {
            throw entry.fault(member + " " + InputException.quote(value.text()) + " " + e.getMessage());
        }
    }
}
