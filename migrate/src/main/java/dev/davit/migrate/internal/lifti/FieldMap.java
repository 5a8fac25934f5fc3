package dev.davit.migrate.internal.lifti;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.internal.catalog.FieldEntry;
import dev.davit.schema.FieldKind;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches a file's numbered fields to a schema's. */
final class FieldMap {
    private final Schema schema;
    private final Map<String, FieldEntry> entries = new LinkedHashMap<>();
    private final Map<Integer, FieldEntry> byId = new HashMap<>();

    /** Throws {@link SchemaException} for a field that has no place in the schema. */
    FieldMap(Schema schema, List<Header.Field> fields, boolean hasPlainText) {
        this.schema = schema;
        schema.fields().keySet().forEach(name -> entries.put(name, new FieldEntry(name, FieldKind.STATIC, null, true)));
        if (hasPlainText) {
            add(new Header.Field(Layout.UNSPECIFIED, Names.UNSPECIFIED, null));
        }
        fields.forEach(this::add);
    }

    /** Names the fields of a file from before format 5, whose ids count from 1 in the order of declaration. */
    static List<Header.Field> byOrder(BitSet usedIds, Collection<String> declared) {
        List<String> names = declared.stream()
                .filter(name -> !name.equalsIgnoreCase(Names.UNSPECIFIED))
                .toList();
        int last = usedIds.length() - 1;
        if (!names.isEmpty() && last > names.size()) {
            throw new SchemaException("the file has a field number " + usedIds.nextSetBit(names.size() + 1)
                    + " and the schema declares only " + names.size()
                    + "; before format 5 fields have no names, so declare them all, in their old order");
        }
        return IntStream.rangeClosed(1, last)
                .mapToObj(id -> new Header.Field(id, names.isEmpty() ? "field" + id : names.get(id - 1), null))
                .toList();
    }

    /** Returns the schema that declares just these fields, with default settings. */
    static Schema declare(List<Header.Field> fields) {
        Schema schema = Schema.empty();
        for (Header.Field field : fields) {
            schema = field.family() == null
                    ? schema.withField(field.name(), FieldOptions.defaults())
                    : schema.withDynamicFields(field.family(), FieldOptions.defaults());
        }
        return schema;
    }

    /** Returns the stored name of a field that the file lists or uses. */
    String name(int id) {
        return Objects.requireNonNull(byId.get(id)).name();
    }

    /** Returns the settings of a field that the file lists or uses. */
    FieldOptions options(int id) {
        FieldEntry entry = Objects.requireNonNull(byId.get(id));
        return entry.family() == null
                ? schema.fields().getOrDefault(entry.name(), FieldOptions.defaults())
                : Objects.requireNonNull(schema.dynamicFields().get(entry.family()));
    }

    List<FieldEntry> entries() {
        return List.copyOf(entries.values());
    }

    private void add(Header.Field field) {
        FieldEntry entry =
                find(field.name(), entries.keySet()).map(entries::get).orElseGet(() -> undeclared(field));
        entries.put(entry.name(), entry);
        byId.put(field.id(), entry);
    }

    private FieldEntry undeclared(Header.Field field) {
        if (field.name().equalsIgnoreCase(Names.UNSPECIFIED)) {
            return new FieldEntry(Names.UNSPECIFIED, FieldKind.STATIC, null, true);
        }
        String family = field.family();
        boolean takesAnyField = schema.fields().isEmpty();
        if (family == null || (takesAnyField && schema.dynamicFields().isEmpty())) {
            if (!takesAnyField) {
                throw new SchemaException("the file has the field " + Names.quote(field.name())
                        + ", which the schema lacks; declare it beside "
                        + String.join(", ", schema.fields().keySet()));
            }
            return new FieldEntry(field.name(), FieldKind.DYNAMIC, null, true);
        }
        String declared = find(family, schema.dynamicFields().keySet())
                .orElseThrow(() -> new SchemaException("the file has the field " + Names.quote(field.name())
                        + " of the dynamic fields " + Names.quote(family) + ", which the schema lacks; declare them"));
        return new FieldEntry(field.name(), FieldKind.DYNAMIC, declared, true);
    }

    private static Optional<String> find(String name, Collection<String> names) {
        return names.contains(name)
                ? Optional.of(name)
                : names.stream().filter(name::equalsIgnoreCase).findFirst();
    }
}
