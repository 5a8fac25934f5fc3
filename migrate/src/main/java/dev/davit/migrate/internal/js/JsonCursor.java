package dev.davit.migrate.internal.js;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.davit.internal.Names;
import dev.davit.migrate.internal.Damage;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands on one value of a JSON stream. A callback reads the value that it is called for, or leaves it to be skipped.
 * Whatever is not as expected throws {@link Damage} with the line and column.
 */
final class JsonCursor {
    /** elasticlunr nests one object for each character of a term. */
    private static final int MAX_DEPTH = 100_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES) // Names here are data, such as keys.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonParser parser;
    private final String within;

    private interface Step<T> {
        T take() throws IOException;
    }

    /** Starts on the first value of a text. It holds nothing that needs closing. */
    JsonCursor(Reader text, String within) {
        try {
            this.parser = FACTORY.createParser(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.within = within;
        advance();
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** Tells whether the value is a whole number that fits a {@code long}. */
    boolean isLong() {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                && attempt(parser::getNumberType) != JsonParser.NumberType.BIG_INTEGER;
    }

    /** Reads a string, or a number or boolean as it is written. */
    String text() {
        expect(!isObject() && !isArray() && !isNull(), "a string");
        return attempt(parser::getText);
    }

    /** Reads a whole number that is not negative. */
    int natural() {
        expect(isLong() && attempt(parser::getLongValue) >>> 31 == 0, "a whole number from 0 to " + Integer.MAX_VALUE);
        return attempt(parser::getIntValue);
    }

    double number() {
        expect(parser.currentToken().isNumeric(), "a number");
        return attempt(parser::getDoubleValue);
    }

    /** Reads any value but null as text: an object or array as its JSON. */
    String textOrJson() {
        return !isObject() && !isArray()
                ? text()
                : attempt(() -> {
                    StringWriter json = new StringWriter();
                    try (JsonGenerator out = FACTORY.createGenerator(json)) {
                        out.copyCurrentStructure(parser);
                    }
                    return json.toString();
                });
    }

    /** Reads a value, or an array of them, without the nulls. */
    List<String> texts() {
        List<String> texts = new ArrayList<>();
        Runnable add = () -> {
            if (!isNull()) {
                texts.add(textOrJson());
            }
        };
        if (isArray()) {
            elements(add);
        } else {
            add.run();
        }
        return texts;
    }

    /** Reads an object. */
    void members(Consumer<String> action) {
        requireObject();
        for (String name = nextMember(); name != null; name = nextMember()) {
            action.accept(name);
            skip();
        }
    }

    /** Reads one member of an object, which must be there, and skips the others. */
    void withMember(String wanted, Runnable action) {
        requireObject();
        int found = 0;
        for (String name = nextMember(); name != null; name = nextMember()) {
            if (name.equals(wanted) && found++ == 0) {
                action.run();
            }
            skip();
        }
        if (found != 1) {
            throw damage("expected one member " + Names.quote(wanted) + " in the object that ends here");
        }
    }

    /** Reads an array. */
    void elements(Runnable action) {
        expect(isArray(), "an array");
        while (advance() != JsonToken.END_ARRAY) {
            action.run();
            skip();
        }
    }

    /** Reads an array of two: the first as text, for the action that reads the second. */
    void pair(Consumer<String> action) {
        expect(isArray() && advance() != JsonToken.END_ARRAY, "a pair");
        String first = text();
        expect(advance() != JsonToken.END_ARRAY, "a pair");
        action.accept(first);
        skip();
        expect(advance() == JsonToken.END_ARRAY, "a pair");
    }

    /** Reads a value that may have been wrapped in a string. */
    void unwrap(String name, Consumer<JsonCursor> action) {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            action.accept(this);
            return;
        }
        JsonCursor inner = new JsonCursor(new StringReader(text()), " of the string " + Names.quote(name));
        action.accept(inner);
        inner.requireEnd();
    }

    void requireObject() {
        expect(isObject(), "an object");
    }

    /** Moves to the value of the current object's next member and returns its name, or returns null at the end. */
    @Nullable
    String nextMember() {
        if (advance() == JsonToken.END_OBJECT) {
            return null;
        }
        String name = attempt(parser::currentName);
        advance();
        return name;
    }

    /** Passes over the current value, if it is unread. */
    void skip() {
        attempt(parser::skipChildren);
    }

    /** Checks that only white space follows the current value. */
    void requireEnd() {
        skip();
        expect(attempt(() -> parser.nextToken() == null), "nothing more");
    }

    void expect(boolean holds, String what) {
        if (!holds) {
            throw damage("expected " + what);
        }
    }

    Damage damage(String cause) {
        JsonLocation at = parser.currentLocation();
        return new Damage("at line " + at.getLineNr() + ", column " + at.getColumnNr() + within, cause);
    }

    private JsonToken advance() {
        JsonToken token = attempt(parser::nextToken);
        expect(token != null, "JSON");
        return token;
    }

    private <T> T attempt(Step<T> step) {
        try {
            return step.take();
        } catch (JsonProcessingException e) {
            String reason = e.getOriginalMessage();
            boolean truncated = e instanceof JsonEOFException || reason.startsWith("Unexpected end-of-input");
            throw damage(truncated ? "the text ends too early" : "invalid JSON: " + withoutJargon(reason));
        } catch (CharacterCodingException e) {
            throw damage("bytes soon after this place are not text; the file must be UTF-8 or UTF-16");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String withoutJargon(String reason) {
        return reason.replaceAll("(?s)\\s*\\((start marker|for \\w+ starting) at .*|, from `[^`]*`|\\R.*", "");
    }
}
