package dev.davit.internal.catalog;

import dev.davit.internal.Names;
import dev.davit.schema.FieldKind;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A schema, arranged for finding the options of a field whose name ignores case. */
final class Definition {
    private final Schema schema;
    private final Map<String, FieldOptions> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Definition(Schema schema) {
        this.schema = schema;
        declared.putAll(schema.fields());
    }

    Schema schema() {
        return schema;
    }

    boolean declares(String name) {
        return declared.containsKey(name);
    }

    /** Returns the options of a field, or null if this schema has no place for it. */
    @Nullable
    FieldOptions optionsOf(FieldEntry field) {
        if (field.family() != null) {
            return schema.dynamicFields().get(field.family());
        }
        boolean takesDefaults = field.name().equalsIgnoreCase(Names.UNSPECIFIED)
                || (field.kind() == FieldKind.DYNAMIC && declared.isEmpty());
        return declared.getOrDefault(field.name(), takesDefaults ? FieldOptions.defaults() : null);
    }
}
