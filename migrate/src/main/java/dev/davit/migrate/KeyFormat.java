package dev.davit.migrate;

import dev.davit.KeyCodec;
import dev.davit.Keys;
import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.ByteWriter;
import dev.davit.migrate.internal.KeyLayout;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A type of key in another library's file, with the {@link KeyCodec} that it has in Davit. Immutable.
 *
 * @param <K> the type of key
 */
public final class KeyFormat<K> {
    /** LIFTI's {@code int} keys. The index has {@link Keys#INT}. */
    public static final KeyFormat<Integer> INT = new KeyFormat<>(KeyLayout.INT);

    /** LIFTI's {@code uint} keys. The index has {@link Keys#LONG}. */
    public static final KeyFormat<Long> UINT = new KeyFormat<>(KeyLayout.UINT);

    /** LIFTI's {@code string} keys. The index has {@link Keys#STRING}. */
    public static final KeyFormat<String> STRING = new KeyFormat<>(KeyLayout.STRING);

    /** LIFTI's {@code Guid} keys. The index has {@link Keys#UUID}, and each key prints as it did in .NET. */
    public static final KeyFormat<UUID> GUID = new KeyFormat<>(KeyLayout.GUID);

    private final KeyLayout<K> layout;

    private KeyFormat(KeyLayout<K> layout) {
        this.layout = layout;
    }

    /**
     * Returns the format of a custom LIFTI key serializer.
     *
     * @param codec the keys of the Davit index
     * @param reader reads exactly the bytes of one key, and throws {@link IllegalArgumentException} if they are not one
     * @param writer writes them for {@link LiftiExport}; a migration never calls it
     */
    public static <K> KeyFormat<K> of(
            KeyCodec<K> codec, Function<Input, ? extends K> reader, BiConsumer<? super K, Output> writer) {
        Function<ByteReader, K> read = in -> reader.apply(new Input(in));
        return new KeyFormat<>(
                new KeyLayout<>(codec.name(), codec, read, read, (key, out) -> writer.accept(key, new Output(out))));
    }

    /** Returns the codec with which to open the migrated index. */
    public KeyCodec<K> codec() {
        return layout.codec();
    }

    /** Returns {@code int}, {@code uint}, {@code string}, {@code guid}, or the name of a custom format's codec. */
    @Override
    public String toString() {
        return layout.name();
    }

    KeyLayout<K> layout() {
        return layout;
    }

    /** Reads the parts of a key as .NET's {@code BinaryReader} does. Reading past the end fails the migration. */
    public static final class Input {
        private final ByteReader in;

        private Input(ByteReader in) {
            this.in = in;
        }

        /** Reads so many bytes. */
        public byte[] readBytes(int count) {
            return in.bytes(count);
        }

        /** Reads two little-endian bytes. */
        public short readInt16() {
            return (short) in.uint16();
        }

        /** Reads four little-endian bytes. */
        public int readInt32() {
            return in.int32();
        }

        /** Reads eight little-endian bytes. */
        public long readInt64() {
            return in.int64();
        }

        /** Reads an unsigned number of up to 64 bits in groups of seven, low group first. */
        public long readVarUInt() {
            return in.varBits(Long.SIZE);
        }

        /** Reads a count of bytes, at most 30,000, and that much UTF-8. */
        public String readString() {
            return in.string(KeyLayout.MAX_BYTES);
        }

        /** Reads the 16 bytes of {@code Guid.ToByteArray}. */
        public UUID readGuid() {
            return in.guid();
        }
    }

    /** Writes the parts of a key as .NET's {@code BinaryWriter} does, and as {@link Input} reads them. */
    public static final class Output {
        private final ByteWriter out;

        private Output(ByteWriter out) {
            this.out = out;
        }

        /** Writes bytes as they are. */
        public void writeBytes(byte[] bytes) {
            out.bytes(bytes);
        }

        /** Writes two little-endian bytes. */
        public void writeInt16(short value) {
            out.uint16(value);
        }

        /** Writes four little-endian bytes. */
        public void writeInt32(int value) {
            out.int32(value);
        }

        /** Writes eight little-endian bytes. */
        public void writeInt64(long value) {
            out.int64(value);
        }

        /** Writes a number, taken as unsigned, in groups of seven bits. */
        public void writeVarUInt(long value) {
            out.varInt(value);
        }

        /** Writes a count of bytes and that much UTF-8. */
        public void writeString(String value) {
            out.string(value);
        }

        /** Writes the 16 bytes of {@code Guid.ToByteArray}. */
        public void writeGuid(UUID value) {
            out.guid(value);
        }
    }
}
