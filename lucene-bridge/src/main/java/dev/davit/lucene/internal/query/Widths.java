package dev.davit.lucene.internal.query;

import java.nio.ByteBuffer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Lucene does not index how many positions a token covers, so a token that covers several has that as its payload. */
public final class Widths {
    private Widths() {}

    /** Returns the payload for a width, which is null for 1. */
    public static @Nullable BytesRef encode(int width) {
        return width == 1
                ? null
                : new BytesRef(ByteBuffer.allocate(Integer.BYTES).putInt(width).array());
    }

    /** Returns the width for a payload. */
    public static int decode(@Nullable BytesRef payload) {
        return payload == null ? 1 : ByteBuffer.wrap(payload.bytes).getInt(payload.offset);
    }
}
