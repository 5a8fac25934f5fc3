package dev.davit.cli.load;

import dev.davit.Document;
import dev.davit.cli.input.Entry;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.Value;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts a record's members into a document's fields, values and boosts, as a schema says. */
final class DocumentMapper {
    private final Schema schema;
    private final ValueMapper valueMapper;
    private final Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> notFields = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> neverSeen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    DocumentMapper(Schema schema, Spellings spellings) {
        this.schema = schema;
        this.valueMapper = new ValueMapper(schema, spellings);
        declared.addAll(schema.fields().keySet());
        notFields.addAll(valueMapper.members());
        neverSeen.addAll(declared);
        neverSeen.addAll(notFields);
        notFields.add(KeyRules.nameIn(schema));
    }

    void fill(Document<?> document, Entry entry) {
        entry.members().forEach((name, values) -> {
            neverSeen.remove(name);
            String family = declared.contains(name) ? null : familyOf(name);
            if (family != null) {
                addDynamic(document, entry, family, name);
            } else if (declared.isEmpty() ? !notFields.contains(name) : declared.contains(name)) {
                List<String> text = values.stream()
                        .filter(value -> value.isText() || !declared.isEmpty())
                        .map(Value::text)
                        .toList();
                if (!text.isEmpty()) {
                    document.field(name, text);
                }
            } else {
                refuseObjectAsField(entry, name);
            }
        });
        valueMapper.fill(document, entry);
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

    private void addDynamic(Document<?> document, Entry entry, String family, String name) {
        if (name.length() == family.length()) {
            throw entry.fault(InputException.quote(name) + " holds dynamic fields and must be an object; in a table,"
                    + " name the columns as in " + InputException.quote(name + ".colour"));
        }
        String field = name.substring(family.length() + 1);
        List<String> text = entry.values(name).stream().map(Value::text).toList();
        document.dynamicField(family, field, text);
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
}
