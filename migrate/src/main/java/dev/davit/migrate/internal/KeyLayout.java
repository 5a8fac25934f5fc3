package dev.davit.migrate.internal;

import dev.davit.KeyCodec;
import dev.davit.Keys;
import dev.davit.internal.Limits;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * How one type of key lies in a LIFTI file.
 *
 * @param name what the user calls it
 * @param codec the key type of the Davit index
 * @param fixed reads a key of formats 2 to 4
 * @param compact reads a key from format 5 on
 * @param writer writes a key of format 7, or throws {@link IllegalArgumentException}
 */
public record KeyLayout<K>(
        String name,
        KeyCodec<K> codec,
        Function<ByteReader, K> fixed,
        Function<ByteReader, K> compact,
        BiConsumer<K, ByteWriter> writer) {
    /** The most bytes that a key of the longest length can take in UTF-8. */
    public static final int MAX_BYTES = 3 * Limits.TERM_LENGTH;

    /** .NET's {@code int}, zigzag-coded from format 5 on. */
    public static final KeyLayout<Integer> INT = new KeyLayout<>(
            "int",
            Keys.INT,
            ByteReader::int32,
            in -> {
                int zigzag = (int) in.varBits(Integer.SIZE);
                return (zigzag >>> 1) ^ -(zigzag & 1);
            },
            (key, out) -> out.varInt(Integer.toUnsignedLong((key << 1) ^ (key >> 31))));

    /** .NET's {@code uint}. */
    public static final KeyLayout<Long> UINT = new KeyLayout<>(
            "uint", Keys.LONG, in -> Integer.toUnsignedLong(in.int32()), in -> in.varBits(Integer.SIZE), (key, out) -> {
                if (key >>> Integer.SIZE != 0) {
                    throw new IllegalArgumentException("it is out of range");
                }
                out.varInt(key);
            });

    /** .NET's {@code string}. */
    public static final KeyLayout<String> STRING = new KeyLayout<>(
            "string",
            Keys.STRING,
            in -> in.string(MAX_BYTES),
            in -> in.string(MAX_BYTES),
            (key, out) -> out.string(key));

    /** .NET's {@code Guid}. */
    public static final KeyLayout<java.util.UUID> GUID =
            new KeyLayout<>("guid", Keys.UUID, ByteReader::guid, ByteReader::guid, (key, out) -> out.guid(key));

    /** The types that LIFTI writes without custom code. */
    public static final List<KeyLayout<?>> BUILT_IN = List.of(INT, UINT, STRING, GUID);

    /** Reads a key and returns it as its codec writes it. */
    public String read(ByteReader in, boolean isCompact) {
        return codec.encode((isCompact ? compact : fixed).apply(in));
    }

    /** Writes the key with this text, or throws {@link IllegalArgumentException} if the text is not such a key. */
    public void write(String text, ByteWriter out) {
        writer.accept(decode(text), out);
    }

    /** Returns a key's text as the codec writes it, or throws {@link IllegalArgumentException}. */
    public String canonical(String text) {
        return codec.encode(decode(text));
    }

    /** Refuses a text such as {@code 007}, which would become the same key as another. */
    private K decode(String text) {
        K key = codec.decode(text);
        if (!codec.encode(key).equalsIgnoreCase(text)) {
            throw new IllegalArgumentException("it would become " + codec.encode(key));
        }
        return key;
    }
}
