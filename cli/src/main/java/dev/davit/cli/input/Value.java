package dev.davit.cli.input;

import dev.davit.internal.catalog.MemberRules;

/** One scalar of a record, as it was written. */
public record Value(Kind kind, String text) implements MemberRules.Scalar {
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

    @Override
    public boolean isText() {
        return kind != Kind.NUMBER && kind != Kind.BOOLEAN;
    }

    @Override
    public boolean isCell() {
        return kind == Kind.CELL || kind == Kind.SEMICOLON_CELL;
    }
}
