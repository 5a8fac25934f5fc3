package dev.davit.cli.load;

import dev.davit.Document;
import dev.davit.cli.input.Entry;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.Value;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Puts a record's members into a document's fields and boosts, as a schema says. */
final class DocumentMapper {
    private final Schema schema;
    private final Spellings spellings;
    private final Optional<String> freshness;
    private final Optional<String> magnitude;
    private final Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> notFields = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> neverSeen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    DocumentMapper(Schema schema, Spellings spellings) {
        this.schema = schema;
        this.spellings = spellings;
        DocumentType type = schema.types().getOrDefault(DocumentType.DEFAULT_NAME, DocumentType.UNBOOSTED);
        this.freshness = type.freshness().flatMap(ValueBoost::from);
        this.magnitude = type.magnitude().flatMap(ValueBoost::from);
        declared.addAll(schema.fields().keySet());
        freshness.ifPresent(notFields::add);
        magnitude.ifPresent(notFields::add);
        neverSeen.addAll(declared);
        neverSeen.addAll(notFields);
        notFields.add(KeyRules.nameIn(schema));
    }

    /** Fills a document, and tells {@code texts} the name and values of each field. */
    void fill(Document<?> document, Entry entry, BiConsumer<String, List<String>> texts) {
        entry.members().forEach((name, values) -> {
            neverSeen.remove(name);
            String family = declared.contains(name) ? null : familyOf(name);
            if (family != null) {
                addDynamic(document, entry, family, name, texts);
            } else if (declared.isEmpty() ? !notFields.contains(name) : declared.contains(name)) {
                List<String> text = values.stream()
                        .filter(value -> value.isText() || !declared.isEmpty())
                        .map(Value::text)
                        .toList();
                if (!text.isEmpty()) {
                    document.field(name, text);
                    texts.accept(name, text);
                }
            } else {
                refuseObjectAsField(entry, name);
            }
        });
        boost(entry, freshness, (name, value) -> document.freshness(spellings.date(entry, name, value)));
        boost(entry, magnitude, (name, value) -> document.magnitude(spellings.number(entry, name, value)));
    }

    /** Returns the members that the schema names and no record has had. */
    Set<String> neverSeen() {
        return neverSeen;
    }

    private @Nullable String familyOf(String name) {
        for (String family : schema.dynamicFields().keySet()) {
            if (name.regionMatches(true, 0, family, 0, family.length())
                    && (name.length() == family.length() || name.charAt(family.length()) == '.')) {
                return family;
            }
        }
        return null;
    }

    private void addDynamic(
            Document<?> document, Entry entry, String family, String name, BiConsumer<String, List<String>> texts) {
        if (name.length() == family.length()) {
            throw entry.fault(InputException.quote(name) + " holds dynamic fields and must be an object; in a table,"
                    + " name the columns as in " + InputException.quote(name + ".colour"));
        }
        String field = name.substring(family.length() + 1);
        List<String> text = entry.values(name).stream().map(Value::text).toList();
        document.dynamicField(family, field, text);
        texts.accept(Objects.requireNonNull(schema.dynamicFields().get(family)).prefix() + field, text);
    }

    private void refuseObjectAsField(Entry entry, String name) {
        int dot = name.lastIndexOf('.');
        String parent = name.substring(0, Math.max(0, dot));
        if (declared.contains(parent)
                && !notFields.contains(name)
                && entry.values(parent).isEmpty()
                && entry.values(name).get(0).kind() == Value.Kind.STRING
                && declared.stream().noneMatch(field -> field.regionMatches(true, 0, name, 0, dot + 1))) {
            throw entry.fault("the field " + InputException.quote(parent)
                    + " holds an object, not text; declare its members, as in " + InputException.quote(name));
        }
    }

    private static void boost(Entry entry, Optional<String> member, BiConsumer<String, Value> setter) {
        member.flatMap(entry::single)
                .filter(value -> !Numbers.isMissing(value.text()))
                .ifPresent(value -> {
                    try {
                        setter.accept(member.orElseThrow(), value);
                    } catch (IllegalArgumentException e) {
                        throw entry.fault(
                                member.orElseThrow() + " " + InputException.quote(value.text()) + " " + e.getMessage());
                    }
                });
    }
}
