package dev.davit.lucene.internal.host;

import org.apache.lucene.index.FieldInvertState;
import org.apache.lucene.util.SmallFloat;

/**
 * The norms that {@code DavitSimilarity} writes: the exact count of tokens in the high half, and the position at which
 * the field ended in the low half. They order as lengths do, and no other similarity's are as large, so a norm itself
 * says whether it is exact.
 */
public final class HostNorms {
    private HostNorms() {}

    /** Returns the norm of a field that has just been indexed. */
    public static long of(FieldInvertState field) {
        return (long) field.getLength() << Integer.SIZE | Integer.toUnsignedLong(field.getPosition());
    }

    /** Returns the count of tokens. A small norm is the count itself, as in a Davit index; a negative one is Lucene's. */
    public static int length(long norm) {
        if (isExact(norm)) {
            return (int) (norm >>> Integer.SIZE);
        }
        return norm < 0 ? SmallFloat.byte4ToInt((byte) norm) : (int) norm;
    }

    static boolean isExact(long norm) {
        return norm >> Integer.SIZE > 0;
    }

    /** Returns the last position. Lucene adds the analyzer's gap after every value, the last one too. */
    static int lastPosition(long norm, int gap) {
        return (int) norm - gap;
    }
}
