package dev.davit.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.KeyCodec;
import dev.davit.Keys;
import dev.davit.Snapshot;
import dev.davit.cli.input.Entry;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.Value;
import dev.davit.internal.catalog.MemberRules;
import dev.davit.schema.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives each record its key, in such a way that two keys that differ in the file never become one. */
public final class KeyRules {
    private static final Pattern WHOLE = Pattern.compile("(0|-?[1-9]\\d{0,18})(\\.0+)?");
    private static final int MAX_LENGTH = 10_000;

    private final String name;
    private final LoadOptions options;
    private final boolean numbered;
    private final KeyCodec<?> inferred;

    /** Whether the JSON keys so far were numbers or strings. */
    private Value.@Nullable Kind jsonKind;

    /** Decides from the first records whether they have keys, and of what type. */
    KeyRules(Schema schema, LoadOptions options, List<Entry> first) {
        this.name = MemberRules.key(schema);
        this.options = options;
        List<Value> keys = first.stream()
                .flatMap(entry -> entry.givenKey().isPresent() ? written(entry).stream() : entry.values(name).stream())
                .toList();
        this.numbered = keys.isEmpty() && schema.key().isEmpty();
        boolean numbers = keys.isEmpty()
                || keys.get(0).kind() == Value.Kind.NUMBER
                || keys.stream()
                        .allMatch(key ->
                                key.kind() != Value.Kind.STRING && whole(key).isPresent());
        this.inferred = numbers ? Keys.LONG : Keys.STRING;
    }

    /** Reads a key of an index's type, or throws {@link IllegalArgumentException} with a message for a person. */
    public static <K> K decode(KeyCodec<K> codec, String text) {
        try {
            K key = codec.decode(text);
            if (codec.encode(key).equalsIgnoreCase(text)) { // Else 007 would replace 7.
                return key;
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(misfit(codec, text), e);
        }
        throw new IllegalArgumentException(misfit(codec, text));
    }

    /** Returns the key type for a new index. */
    KeyCodec<?> codec() {
        return options.keyType == null ? inferred : options.keyType.codec;
    }

    /** Returns the key of the record that comes after {@code position} others, bad ones included. */
    <K> K keyOf(Entry entry, long position, KeyCodec<K> codec, Snapshot<K> before) {
        Optional<Value> written = written(entry);
        if (written.isPresent() == numbered) {
            throw entry.fault(
                    numbered
                            ? "it has an " + InputException.quote(name) + ", but the records before it have none"
                            : "it has no key " + InputException.quote(name)
                                    + "; --key names another member, and --skip-bad passes over it");
        }
        try {
            return written.isPresent() ? read(written.get(), codec) : number(entry, position, codec, before);
        } catch (IllegalArgumentException e) {
            throw entry.fault(String.valueOf(e.getMessage()));
        }
    }

    private Optional<Value> written(Entry entry) {
        return entry.givenKey().map(key -> new Value(Value.Kind.STRING, key)).or(() -> entry.single(name));
    }

    private <K> K read(Value value, KeyCodec<K> codec) {
        String text = value.text();
        if (value.kind() == Value.Kind.BOOLEAN
                || text.length() > MAX_LENGTH
                || !UTF_8.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("a key must be a number, or valid text of at most " + MAX_LENGTH
                    + " characters, and " + InputException.quote(text) + " is not");
        }
        boolean typed = value.kind() == Value.Kind.NUMBER || value.kind() == Value.Kind.STRING;
        if (typed && jsonKind != null && jsonKind != value.kind() && options.keyType == null) {
            throw new IllegalArgumentException("the key " + InputException.quote(text) + " is a "
                    + (value.isText() ? "string, but earlier keys are numbers" : "number, but earlier keys are strings")
                    + "; --key-type string reads all as text");
        }
        boolean asWritten = codec.name().equals(Keys.STRING.name()) && value.isText();
        K key = decode(codec, asWritten ? text : whole(value).orElse(text));
        jsonKind = typed ? value.kind() : jsonKind;
        return key;
    }

    private <K> K number(Entry entry, long position, KeyCodec<K> codec, Snapshot<K> before) {
        K key = decode(codec, Long.toString(Objects.requireNonNullElse(options.firstNumber, 1L) + position));
        if (options.firstNumber == null && before.contains(key)) {
            throw new InputException(
                    entry.place(),
                    "it has no " + InputException.quote(name) + ", and its number " + key + " is a key in the index;"
                            + " give --first-number with an unused number to add, or with 1 to replace");
        }
        return key;
    }

    /** Spreadsheets and data frames write 12 as 12.0. */
    private static Optional<String> whole(Value value) {
        if (value.kind() != Value.Kind.NUMBER && !WHOLE.matcher(value.text()).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Long.toString(new BigDecimal(value.text()).longValueExact()));
        } catch (ArithmeticException | NumberFormatException notALong) {
            return Optional.empty();
        }
    }

    private static String misfit(KeyCodec<?> codec, String text) {
        return "the index has " + codec.name() + " keys, and " + InputException.quote(text)
                + " is not one; an index made with --key-type string takes any key";
    }
}
