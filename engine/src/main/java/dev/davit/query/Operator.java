package dev.davit.query;

/** What a bare space between two words means. */
public enum Operator {
    /** Both must match. This is the default. */
    AND,
    /** Either may match. */
    OR
}
