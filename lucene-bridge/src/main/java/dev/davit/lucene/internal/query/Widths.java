package dev.davit.lucene.internal.query;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Lucene does not index how many positions a token covers, so a token that covers several has that as its payload. */
public enum Widths {
    /** The field has no payloads. */
    NONE,
    /** Every payload is a width, as in a Davit index. */
    PLAIN,
    /** A width has a tag in front, because an application's own index may hold payloads that mean something else. */
    TAGGED;

    /** Neither UTF-8 text nor a finite float starts with these bytes. */
    private static final int TAG = 0xFFDA7177;

    /** Returns the payload for a width, which is null for 1. */
    public @Nullable BytesRef encode(int width) {
        if (width == 1) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate(payloadLength());
        return new BytesRef(
                (this == TAGGED ? bytes.putInt(TAG) : bytes).putInt(width).array());
    }

    /** Returns the width of the token that the postings stand on. */
    public int read(PostingsEnum postings) throws IOException {
        BytesRef payload = this == NONE ? null : postings.getPayload();
        if (payload == null || payload.length != payloadLength()) {
            return 1;
        }
        ByteBuffer bytes = ByteBuffer.wrap(payload.bytes, payload.offset, payload.length);
        return this == PLAIN || bytes.getInt() == TAG ? bytes.getInt() : 1;
    }

    /** Returns the flags with which to open postings for their positions and widths. */
    int flags() {
        return this == NONE ? PostingsEnum.POSITIONS : PostingsEnum.PAYLOADS;
    }

    private int payloadLength() {
        return this == TAGGED ? 2 * Integer.BYTES : Integer.BYTES;
    }
}
