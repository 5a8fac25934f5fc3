package dev.davit.internal.catalog;

import dev.davit.schema.FieldKind;
import org.jspecify.annotations.Nullable;

/**
 * A field as an index stores it.
 *
 * @param name in its first spelling, which is the name that backends use
 * @param kind declared, or brought by a document
 * @param family the dynamic fields that it belongs to; null if it is declared, or took the defaults
 * @param positions false if some of it was migrated from a file that held no token indexes
 */
public record FieldEntry(
        String name, FieldKind kind, @Nullable String family, boolean positions) {}
