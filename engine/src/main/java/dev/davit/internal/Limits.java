package dev.davit.internal;

import dev.davit.error.QueryException;

/** The stated limits on input. Each bounds the time, memory or stack that one query or document can take. */
public final class Limits {
    /** UTF-16 units in a query. */
    public static final int QUERY_LENGTH = 1_000_000;

    /** Words in a query, after the tokenizer has cut them. */
    public static final int QUERY_WORDS = 20_000;

    /** Levels of brackets, field restrictions, boosts and chained positional operators. */
    public static final int QUERY_DEPTH = 200;

    /** Characters in a fuzzy word, and the edits that it may allow. */
    public static final int FUZZY_LENGTH = 255;

    /** UTF-16 units in a term or key. With a field name it stays under Lucene's 32,766 bytes in any script. */
    public static final int TERM_LENGTH = 10_000;

    /** UTF-16 units in a field name. */
    public static final int FIELD_NAME_LENGTH = 500;

    /** The largest boost, and the largest product of a query's nested boosts. Keeps scores within a float. */
    public static final double BOOST = 1e9;

    private Limits() {}

    /** Refuses query text that is too long. */
    public static void checkQueryLength(String text) {
        if (text.length() > QUERY_LENGTH) {
            throw new QueryException("the query is longer than " + QUERY_LENGTH + " characters", QUERY_LENGTH);
        }
    }

    /** Refuses a query whose count of words has passed the limit at the given position. */
    public static void checkQueryWords(int words, int position) {
        if (words > QUERY_WORDS) {
            throw new QueryException("the query has more than " + QUERY_WORDS + " words", position);
        }
    }

    /** Refuses a query whose nesting has passed the limit at the given position. */
    public static void checkQueryDepth(int depth, int position) {
        if (depth > QUERY_DEPTH) {
            throw new QueryException("the query is nested more than " + QUERY_DEPTH + " levels deep", position);
        }
    }

    /** Tells whether a number can serve as a boost. */
    public static boolean isBoost(double value) {
        return value >= 0 && value <= BOOST;
    }

    /** Returns the exception for a number that cannot serve as the named boost. */
    public static IllegalArgumentException notABoost(String what, double value) {
        return new IllegalArgumentException(what + " must be from 0 to " + (long) BOOST + ", not " + value);
    }
}
