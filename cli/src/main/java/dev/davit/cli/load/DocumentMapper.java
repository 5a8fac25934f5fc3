package dev.davit.cli.load;

import dev.davit.Document;
import dev.davit.cli.input.Entry;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.Value;
import dev.davit.internal.catalog.MemberRules;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueType;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Puts a record's members into a document's fields, values and boosts, as a schema says. */
final class DocumentMapper {
    private final MemberRules rules;
    private final Map<String, ValueType> types;
    private final Spellings spellings;
    private final Set<String> neverSeen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    DocumentMapper(Schema schema, Spellings spellings) {
        this.rules = new MemberRules(schema);
        this.types = schema.values();
        this.spellings = spellings;
        neverSeen.addAll(schema.fields().keySet());
        neverSeen.addAll(rules.valueMembers());
    }

    void fill(Document<?> document, Entry entry) {
        entry.members().keySet().forEach(neverSeen::remove);
        rules.readFields(
                entry.members(),
                (family, name, text) -> {
                    if (family == null) {
                        document.field(name, text);
                    } else {
                        document.dynamicField(family, name, text);
                    }
                },
                entry::fault);
        addValues(document, entry);
    }

    /** Returns the members that the schema names and no record has had. */
    Set<String> neverSeen() {
        return neverSeen;
    }

    private void addValues(Document<?> document, Entry entry) {
        types.forEach((name, type) -> {
            if (rules.isWholeRecord(name)) {
                document.string(name, entry.toJson());
            } else {
                entry.values(name).forEach(value -> add(document, entry, name, type, value));
            }
        });
        rules.freshness()
                .ifPresent(name -> entry.single(name)
                        .ifPresent(value ->
                                read(entry, name, value, it -> document.freshness(spellings.date(entry, name, it)))));
        rules.magnitude()
                .ifPresent(name -> entry.single(name)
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
