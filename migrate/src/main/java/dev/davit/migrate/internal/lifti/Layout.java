package dev.davit.migrate.internal.lifti;

/**
 * The constants of LIFTI's files, for the reader and the writer.
 *
 * <pre>
 * file      "LI", format, fields (from format 5), documents, node, terminator
 * document  id, key, each field's length, and from format 6 a byte of flags with the date and number that it announces
 * node      three counts, its own text, each child's character and node, then each document's entries of locations
 * </pre>
 *
 * A node's term is its parent's, then the character that leads to it, then its own text.
 */
final class Layout {
    static final int MAGIC = 'L' | 'I' << 8;
    static final int TERMINATOR = -1;

    static final int OLDEST = 2;
    /** From here on a file names its fields, and its counts have variable length. */
    static final int COMPACT = 5;
    /** From here on a document has an object type, freshness and magnitude. */
    static final int BOOSTS = 6;
    /** From here on a document gives the last token index of each field. */
    static final int NEWEST = 7;

    /** The id of the field of plain text, which no file lists. */
    static final int UNSPECIFIED = 0;

    static final int MAX_FIELD_ID = 255;
    /** The lowest count that differs when written as a byte and with variable length. */
    static final int TWO_BYTE_COUNT = 128;

    static final int STATIC_FIELD = 1;
    static final int DYNAMIC_FIELD = 2;

    // A document's flags.
    static final int TYPE_MASK = 0x1F;
    static final int HAS_FRESHNESS = 0x20;
    static final int HAS_MAGNITUDE = 0x40;

    // A location's flags. With none it is absolute; otherwise its index and start are steps from the one before.
    static final int INDEX_BYTE = 1;
    static final int INDEX_SHORT = 2;
    static final int START_BYTE = 4;
    static final int START_SHORT = 8;
    static final int SAME_LENGTH = 16;

    /** The last moment of .NET's year 9999, in ticks of 100 ns from the year 1. */
    static final long MAX_TICKS = 3_155_378_975_999_999_999L;

    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long SECONDS_BEFORE_1970 = 62_135_596_800L;

    private Layout() {}

    /** Returns a date in seconds since 1970. */
    static double seconds(long ticks) {
        return (ticks / TICKS_PER_SECOND - SECONDS_BEFORE_1970)
                + (double) (ticks % TICKS_PER_SECOND) / TICKS_PER_SECOND;
    }

    /** Returns a date in ticks, or -1 if .NET cannot hold it. */
    static long ticks(double seconds) {
        if (seconds < seconds(0) || seconds > seconds(MAX_TICKS)) {
            return -1;
        }
        double whole = Math.floor(seconds);
        long fraction = Math.round((seconds - whole) * TICKS_PER_SECOND);
        return Math.min(MAX_TICKS, ((long) whole + SECONDS_BEFORE_1970) * TICKS_PER_SECOND + fraction);
    }
}
