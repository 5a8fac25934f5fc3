package dev.davit.internal.catalog;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.schema.DocumentType;
import dev.davit.schema.FieldKind;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Decides whether a stored index can be opened under a changed schema: it can if every stored term stays right. */
public final class Evolution {
    private Evolution() {}

    /**
     * Returns the metadata under the new schema.
     *
     * @throws SchemaException naming the field or setting that cannot change
     */
    public static Metadata apply(Metadata stored, Schema schema) {
        if (stored.schema().liftiCompatible() != schema.liftiCompatible()) {
            throw refusal("it was built " + (schema.liftiCompatible() ? "without" : "with")
                    + " the compatibility setting 'lifti'");
        }
        stored.schema().values().forEach((name, type) -> {
            if (schema.values().get(name) != type) {
                throw refusal(
                        "its " + type + " " + Names.quote(name) + " has been removed or renamed, or has another type");
            }
        });
        Definition before = new Definition(stored.schema());
        Definition after = new Definition(schema);
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<FieldEntry> fields = new ArrayList<>();
        for (FieldEntry field : stored.fields()) {
            check(field, before, after);
            known.add(field.name());
            fields.add(
                    after.declares(field.name())
                            ? new FieldEntry(field.name(), FieldKind.STATIC, null, field.positions())
                            : field);
        }
        Metadata.of(stored.keyType(), schema).fields().stream()
                .filter(field -> !known.contains(field.name()))
                .forEach(fields::add);
        return new Metadata(stored.keyType(), withEarlierTypes(schema, stored.schema()), List.copyOf(fields));
    }

    private static void check(FieldEntry field, Definition before, Definition after) {
        String name = Names.quote(field.name());
        FieldOptions was = Objects.requireNonNullElse(before.optionsOf(field), FieldOptions.defaults());
        FieldOptions is = after.optionsOf(field);
        if (is == null) {
            throw refusal("its field " + name
                    + (field.family() == null ? "" : ", of the dynamic fields " + Names.quote(field.family()) + ",")
                    + " has been removed or renamed");
        }
        if (field.family() != null && after.declares(field.name())) {
            throw refusal("the declared field " + name + " is one of its dynamic fields");
        }
        Optional<String> changed = was.prefix().equals(is.prefix())
                ? Analysis.of(before.schema(), was).difference(Analysis.of(after.schema(), is))
                : Optional.of("prefix");
        if (changed.isPresent()) {
            throw refusal("the " + changed.get() + " of its field " + name + " has changed");
        }
    }

    /** A named type that the program no longer adds may still have documents, which keep their boosts. */
    private static Schema withEarlierTypes(Schema schema, Schema earlier) {
        Schema merged = schema;
        for (Map.Entry<String, DocumentType> type : earlier.types().entrySet()) {
            if (!type.getKey().equals(DocumentType.DEFAULT_NAME)
                    && !schema.types().containsKey(type.getKey())) {
                merged = merged.withType(type.getKey(), type.getValue());
            }
        }
        return merged;
    }

    private static SchemaException refusal(String reason) {
        return new SchemaException(
                "the stored index does not fit this definition: " + reason + "; restore that, or build a new index");
    }
}
