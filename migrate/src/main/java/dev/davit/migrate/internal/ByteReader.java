package dev.davit.migrate.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads little-endian values as .NET writes them. It knows how many bytes are left, so no count that it returns can be
 * larger than the data. Bad data throws {@link Damage}, and a failing device {@link UncheckedIOException}.
 */
public final class ByteReader {
    private static final int BUFFER_SIZE = 1 << 15;

    private final @Nullable FileChannel channel;
    private final long end;
    private final byte[] buffer;
    private long bufferStart;
    private int next;
    private int filled;

    /** Reads a range of a file. Any number of readers can share the channel. */
    public ByteReader(FileChannel channel, long start, long end) {
        this.channel = channel;
        this.end = end;
        this.buffer = new byte[BUFFER_SIZE];
        this.bufferStart = start;
    }

    /** Reads an array. */
    public ByteReader(byte[] bytes) {
        this.channel = null;
        this.end = bytes.length;
        this.buffer = bytes;
        this.filled = bytes.length;
    }

    /** Returns the offset of the next byte. */
    public long position() {
        return bufferStart + next;
    }

    /** Returns the number of unread bytes. */
    public long remaining() {
        return end - position();
    }

    /** Returns a reader of the same file that starts where this one stands. */
    public ByteReader fork() {
        if (channel == null) {
            throw new IllegalStateException("only a reader of a file forks");
        }
        return new ByteReader(channel, position(), end);
    }

    /** Reads an unsigned byte. */
    public int uint8() {
        if (next == filled) {
            fill();
        }
        return buffer[next++] & 0xFF;
    }

    /** Reads two bytes, unsigned. */
    public int uint16() {
        return uint8() | uint8() << 8;
    }

    /** Reads four bytes. */
    public int int32() {
        return uint16() | uint16() << 16;
    }

    /** Reads eight bytes. */
    public long int64() {
        return Integer.toUnsignedLong(int32()) | (long) int32() << 32;
    }

    /** Reads a number of at most the given bits, written in groups of seven with the low group first. */
    public long varBits(int bits) {
        long value = 0;
        for (int shift = 0; shift < bits; shift += 7) {
            int group = uint8();
            if (shift + 7 > bits && group >>> (bits - shift) != 0) {
                break;
            }
            value |= (long) (group & 0x7F) << shift;
            if (group < 0x80) {
                return value;
            }
        }
        throw damage("a number has more than " + bits + " bits");
    }

    /** Reads a variable-length {@code int} that is not negative. */
    public int varInt() {
        return (int) varBits(Integer.SIZE - 1);
    }

    /** Checks a count that was just read, of things that each take at least one of the remaining bytes. */
    public int plausible(int count, String what) {
        if (count < 0 || count > remaining()) {
            throw damage("it promises " + count + " " + what + ", with " + remaining() + " bytes left");
        }
        return count;
    }

    /** Reads exactly so many bytes. */
    public byte[] bytes(int count) {
        byte[] bytes = new byte[plausible(count, "bytes")];
        for (int done = 0; done < count; ) {
            if (next == filled) {
                fill();
            }
            int step = Math.min(count - done, filled - next);
            System.arraycopy(buffer, next, bytes, done, step);
            next += step;
            done += step;
        }
        return bytes;
    }

    /** Reads a count of bytes and that much UTF-8. */
    public String string(int maxBytes) {
        int count = varInt();
        if (count > maxBytes) {
            throw damage("a string has " + count + " bytes, and at most " + maxBytes + " are possible here");
        }
        return utf8(bytes(count));
    }

    /** Reads a string that {@link ByteWriter#string} wrote in this process, and that therefore needs no checks. */
    public String trustedString() {
        return new String(bytes(varInt()), StandardCharsets.UTF_8);
    }

    /** Reads one character in UTF-8, which may be two UTF-16 units. */
    public String utf8Character() {
        int lead = uint8();
        if (lead < 0x80) {
            return String.valueOf((char) lead);
        }
        byte[] bytes = new byte[lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4];
        bytes[0] = (byte) lead;
        for (int i = 1; i < bytes.length; i++) {
            bytes[i] = (byte) uint8();
        }
        return utf8(bytes);
    }

    /** Reads a .NET GUID, whose first three groups are little-endian. */
    public UUID guid() {
        return new UUID((long) int32() << 32 | (long) uint16() << 16 | uint16(), Long.reverseBytes(int64()));
    }

    /** Creates an error at the current place. */
    public Damage damage(String cause) {
        return new Damage(position(), cause);
    }

    private String utf8(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw damage("the text before this place is not UTF-8");
        }
    }

    private void fill() {
        int wanted = (int) Math.min(buffer.length, remaining());
        try {
            int count =
                    channel == null || wanted == 0 ? -1 : channel.read(ByteBuffer.wrap(buffer, 0, wanted), position());
            if (count <= 0) {
                throw damage("the file ends too early");
            }
            bufferStart = position();
            next = 0;
            filled = count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
