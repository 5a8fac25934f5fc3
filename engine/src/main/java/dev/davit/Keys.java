package dev.davit;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The built-in key codecs, and a way to make another. */
public final class Keys {
    /** Keys of type {@code int}. Its name is {@code int}. */
    public static final KeyCodec<Integer> INT = of("int", String::valueOf, Integer::valueOf);

    /** Keys of type {@code long}. Its name is {@code long}. */
    public static final KeyCodec<Long> LONG = of("long", String::valueOf, Long::valueOf);

    /** Keys that are strings; case matters. Its name is {@code string}. */
    public static final KeyCodec<String> STRING = of("string", key -> key, text -> text);

    /** Keys that are UUIDs. Its name is {@code uuid}. */
    public static final KeyCodec<java.util.UUID> UUID =
            of("uuid", java.util.UUID::toString, java.util.UUID::fromString);

    private Keys() {}

    /** Returns a codec made of two functions, which must keep the contract of {@link KeyCodec}. */
    public static <K> KeyCodec<K> of(
            String name, Function<? super K, String> encode, Function<String, ? extends K> decode) {
        return new KeyCodec<>() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String encode(K key) {
                return encode.apply(Objects.requireNonNull(key, "a key cannot be null"));
            }

            @Override
            public K decode(String text) {
                return decode.apply(text);
            }
        };
    }

    static KeyCodec<?> builtIn(String name) {
        return Stream.<KeyCodec<?>>of(INT, LONG, STRING, UUID)
                .filter(codec -> codec.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new SchemaException("the index has keys of the custom type " + Names.quote(name)
                        + "; open it with FullTextIndex.builder and that codec"));
    }
}
