package dev.davit.migrate.internal.lifti;

import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.ByteWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * What a file's table of documents says about one of them.
 *
 * @param offset where it starts in the file
 * @param key as its codec writes it
 * @param sizes its fields
 * @param objectType from 1, or 0 for plain text
 * @param freshness in seconds since 1970, or NaN
 * @param magnitude or NaN
 */
record DocumentRow(long offset, String key, List<Size> sizes, int objectType, double freshness, double magnitude) {
    /** A field's number of tokens, and its last token index or -1 where the file has none. */
    record Size(int field, int length, int lastIndex) {}

    /** Reads what {@link #pack} wrote. */
    static DocumentRow unpack(ByteReader in) {
        long offset = in.int64();
        String key = in.trustedString();
        List<Size> sizes = new ArrayList<>();
        for (int left = in.varInt(); left > 0; left--) {
            sizes.add(new Size(in.uint8(), in.varInt(), in.int32()));
        }
        return new DocumentRow(
                offset,
                key,
                sizes,
                in.uint8(),
                Double.longBitsToDouble(in.int64()),
                Double.longBitsToDouble(in.int64()));
    }

    /** Writes the row for the sort. */
    ByteWriter pack(ByteWriter out) {
        out.int64(offset).string(key).varInt(sizes.size());
        sizes.forEach(size -> out.uint8(size.field).varInt(size.length).int32(size.lastIndex));
        return out.uint8(objectType)
                .int64(Double.doubleToLongBits(freshness))
                .int64(Double.doubleToLongBits(magnitude));
    }
}
