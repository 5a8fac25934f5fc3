package dev.davit.schema;

/** How a field came to be in an index. */
public enum FieldKind {
    /** The schema declares it, or it is {@code Unspecified}, the field of plain text. */
    STATIC,
    /** A document brought it. It stays known after the last such document is removed. */
    DYNAMIC
}
