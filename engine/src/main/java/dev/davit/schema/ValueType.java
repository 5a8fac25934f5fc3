package dev.davit.schema;

import java.util.Locale;

/**
 * What a document holds under the name of a value. Values are not analysed and do not score, and a document may have
 * several under one name. Later releases may add types.
 */
public enum ValueType {
    /** Exact text of at most 10,000 UTF-16 units, in which case matters. Tags are ordered by code point. */
    TAG,

    /** A finite {@code double}. */
    NUMBER,

    /** An instant, to the millisecond. */
    DATE,

    /** Text of any length that is only kept and returned: it cannot be filtered, sorted or counted. */
    STRING;

    /** Returns the name used in a schema's JSON form, such as {@code tag}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
