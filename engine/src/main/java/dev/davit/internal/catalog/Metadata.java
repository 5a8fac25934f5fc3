package dev.davit.internal.catalog;

import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.internal.Json;
import dev.davit.internal.JsonValue;
import dev.davit.schema.FieldKind;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that an index stores beside its documents.
 *
 * @param keyType the name of its key codec
 * @param schema its definition
 * @param fields every field that it knows, in order of arrival
 */
public record Metadata(String keyType, Schema schema, List<FieldEntry> fields) {
    /** Returns the metadata of a new index. */
    public static Metadata of(String keyType, Schema schema) {
        return new Metadata(
                keyType,
                schema,
                schema.fields().keySet().stream()
                        .map(name -> new FieldEntry(name, FieldKind.STATIC, null, true))
                        .toList());
    }

    /** Reads what {@link #toJson} wrote, or throws {@link StorageException}. */
    public static Metadata fromJson(String text) {
        try {
            JsonValue json = JsonValue.parse(text).only("keyType", "schema", "fields");
            return new Metadata(
                    json.get("keyType").text(),
                    Schema.fromJson(json.get("schema").text()),
                    json.get("fields").elements().stream()
                            .map(Metadata::readField)
                            .toList());
        } catch (IllegalArgumentException | SchemaException e) {
            throw new StorageException("the stored definition is damaged, or from a newer Davit: " + e.getMessage(), e);
        }
    }

    /** Returns the stored form. */
    public String toJson() {
        return Json.write(new TreeMap<>(Map.of(
                "keyType",
                keyType,
                "schema",
                schema.toJson(),
                "fields",
                fields.stream().map(Metadata::writeField).toList())));
    }

    private static FieldEntry readField(JsonValue json) {
        json.only("name", "kind", "family", "positions");
        return new FieldEntry(
                json.get("name").text(),
                FieldKind.valueOf(json.get("kind").text()),
                json.find("family").map(JsonValue::text).orElse(null),
                json.find("positions").map(JsonValue::flag).orElse(true));
    }

    private static Map<String, Object> writeField(FieldEntry field) {
        Map<String, Object> json =
                new TreeMap<>(Map.of("name", field.name(), "kind", field.kind().name()));
        if (field.family() != null) {
            json.put("family", field.family());
        }
        if (!field.positions()) {
            json.put("positions", false);
        }
        return json;
    }
}
