package dev.davit.migrate;

import dev.davit.IndexBuilder;
import dev.davit.internal.catalog.FieldEntry;
import dev.davit.internal.catalog.Metadata;
import dev.davit.migrate.internal.Findings;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.StringJoiner;

/** What a migration or an export did. Immutable. Its sentences are for people, and their wording may change. */
public final class MigrationReport {
    private static final int FIELDS_SHOWN = 20;

    private final String format;
    private final int documents;
    private final String keyType;
    private final Metadata metadata;
    private final List<String> arrived;
    private final List<String> missing;
    private final List<String> warnings;

    MigrationReport(Findings findings, int documents, String keyType, Metadata metadata) {
        this.format = findings.format();
        this.documents = documents;
        this.keyType = keyType;
        this.metadata = metadata;
        this.arrived = findings.arrived();
        this.missing = findings.missing();
        this.warnings = findings.warnings();
    }

    /** Returns the file's format, such as {@code LIFTI format 6} or {@code lunr 2.3.9}. */
    public String format() {
        return format;
    }

    /** Returns the number of documents. */
    public int documents() {
        return documents;
    }

    /** Returns the type of the keys: after a migration the name of the index's codec, after an export the file's type. */
    public String keyType() {
        return keyType;
    }

    /** Returns the schema of the Davit index, which suits {@link IndexBuilder#schema(Schema)}. */
    public Schema schema() {
        return metadata.schema();
    }

    /** Returns the names of the fields, dynamic ones included. */
    public List<String> fields() {
        return metadata.fields().stream().map(FieldEntry::name).toList();
    }

    /** Says what came across. */
    public List<String> arrived() {
        return arrived;
    }

    /** Says what the file does not hold. */
    public List<String> missing() {
        return missing;
    }

    /** Says what was changed or left out, and what may need a better schema. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the whole report, one fact to a line. */
    @Override
    public String toString() {
        List<String> fields = fields();
        int hidden = Math.max(0, fields.size() - FIELDS_SHOWN);
        StringJoiner lines = new StringJoiner("\n");
        lines.add(format + ": " + documents + (documents == 1 ? " document" : " documents") + " with " + keyType
                + " keys");
        lines.add("Fields: "
                + (fields.isEmpty() ? "none" : String.join(", ", fields.subList(0, fields.size() - hidden)))
                + (hidden == 0 ? "" : " and " + hidden + " more"));
        arrived.forEach(line -> lines.add("Arrived: " + line));
        missing.forEach(line -> lines.add("Not in the file: " + line));
        warnings.forEach(line -> lines.add("Warning: " + line));
        return lines.toString();
    }
}
