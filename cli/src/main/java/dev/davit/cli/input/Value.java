package dev.davit.cli.input;

/** One scalar of a record, as it was written. */
public record Value(Kind kind, String text) {
    /** What the file says about a value's type. */
    public enum Kind {
        STRING,
        NUMBER,
        BOOLEAN,
        /** A table's cell, which has no type. */
        CELL,
        /** A cell of a table with semicolons, where {@code 1.234} may well be a whole number. */
        SEMICOLON_CELL
    }

    /** Tells whether it becomes a field even if the schema does not ask for it. */
    public boolean isText() {
        return kind != Kind.NUMBER && kind != Kind.BOOLEAN;
    }
}
