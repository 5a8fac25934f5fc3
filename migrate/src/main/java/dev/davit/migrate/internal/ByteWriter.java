package dev.davit.migrate.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;

/** A growing array of the values that {@link ByteReader} reads. */
public final class ByteWriter {
    private byte[] bytes = new byte[16];
    private int size;

    /** Returns the number of bytes written. */
    public int size() {
        return size;
    }

    /** Starts again, keeping the memory. */
    public ByteWriter clear() {
        size = 0;
        return this;
    }

    /** Writes the low byte. */
    public ByteWriter uint8(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    /** Writes the two low bytes. */
    public ByteWriter uint16(int value) {
        return uint8(value).uint8(value >>> 8);
    }

    /** Writes four bytes. */
    public ByteWriter int32(int value) {
        return uint16(value).uint16(value >>> 16);
    }

    /** Writes eight bytes. */
    public ByteWriter int64(long value) {
        return int32((int) value).int32((int) (value >>> 32));
    }

    /** Writes a number, taken as unsigned, in groups of seven bits. */
    public ByteWriter varInt(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            uint8((int) rest | 0x80);
        }
        return uint8((int) rest);
    }

    /** Writes bytes as they are. */
    public ByteWriter bytes(byte[] more) {
        return append(more, more.length);
    }

    /** Writes what another writer holds. */
    public ByteWriter bytes(ByteWriter other) {
        return append(other.bytes, other.size);
    }

    /** Writes a count of bytes and that much UTF-8. */
    public ByteWriter string(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return varInt(utf8.length).bytes(utf8);
    }

    /** Writes a .NET GUID. */
    public ByteWriter guid(UUID guid) {
        long high = guid.getMostSignificantBits();
        return int32((int) (high >>> 32))
                .uint16((int) high >>> 16)
                .uint16((int) high)
                .int64(Long.reverseBytes(guid.getLeastSignificantBits()));
    }

    /** Copies a range out. */
    public byte[] copy(int from, int to) {
        return Arrays.copyOfRange(bytes, from, to);
    }

    /** Moves the bytes to a stream. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    private ByteWriter append(byte[] more, int count) {
        reserve(count);
        System.arraycopy(more, 0, bytes, size, count);
        size += count;
        return this;
    }

    private void reserve(int count) {
        if (count > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, count), size + size / 2));
        }
    }
}
