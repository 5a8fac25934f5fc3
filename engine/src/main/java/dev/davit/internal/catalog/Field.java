package dev.davit.internal.catalog;

import dev.davit.internal.analysis.FieldAnalyzer;
import dev.davit.schema.FieldOptions;

/**
 * A field of an open index.
 *
 * @param entry what is stored about it
 * @param order its place in the order of arrival
 * @param options its settings under the current schema
 * @param analyzer what turns its text into tokens
 */
public record Field(FieldEntry entry, int order, FieldOptions options, FieldAnalyzer analyzer) {
    /** Returns its name, in its first spelling. */
    public String name() {
        return entry.name();
    }
}
