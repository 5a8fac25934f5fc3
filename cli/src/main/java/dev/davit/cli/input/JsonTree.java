package dev.davit.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** JSON as maps, lists and {@link Value}s, read with the leniency that files edited by people need. Null is absent. */
final class JsonTree {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Leaves out NaN and the infinities, which strict JSON has only as strings. */
    private static final Pattern LITERAL = Pattern.compile("true|false|-?\\d.*");

    /** As empty as {@code []}, but written back as it was. */
    private static final class Null extends AbstractList<Object> {
        @Override
        public Object get(int index) {
            throw new IndexOutOfBoundsException(index);
        }

        @Override
        public int size() {
            return 0;
        }
    }

    private JsonTree() {}

    /** Moves to the next value that stands at the top, or in an array there. Returns false at the end. */
    static boolean nextRecord(JsonParser parser) throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            boolean opensOuterArray = token == JsonToken.START_ARRAY
                    && parser.getParsingContext().getParent().inRoot();
            if (!opensOuterArray && token != JsonToken.END_ARRAY) {
                return true;
            }
        }
        return false;
    }

    /** Reads the value that starts at the parser's current token. */
    static Object read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(parser);
            case START_ARRAY -> readArray(parser);
            case VALUE_STRING -> new Value(Value.Kind.STRING, parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Value(Value.Kind.NUMBER, parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> new Value(Value.Kind.BOOLEAN, parser.getText());
            default -> new Null();
        };
    }

    /** Returns an object's scalars by dotted name. */
    static Map<String, List<Value>> flatten(Map<?, ?> object) {
        Map<String, List<Value>> members = new LinkedHashMap<>();
        object.forEach((name, value) -> flatten(name.toString().strip(), value, members));
        return members;
    }

    /** Returns a tree as strict JSON. */
    static String write(Object tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(tree, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Says what is wrong, without the parser's advice to programmers. */
    static String reason(IOException e) {
        String message = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
        return message.contains("end-of-input")
                ? "the JSON ends before its string, object or array is closed"
                : "invalid JSON: "
                        + message.replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting) at |, from `).*", "");
    }

    private static void write(Object node, JsonGenerator json) throws IOException {
        if (node instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (node instanceof Null) {
            json.writeNull();
        } else if (node instanceof List<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (node instanceof Value value
                && !value.isText()
                && LITERAL.matcher(value.text()).matches()) {
            json.writeRawValue(value.text());
        } else {
            json.writeString(((Value) node).text());
        }
    }

    private static void flatten(String path, Object node, Map<String, List<Value>> members) {
        if (node instanceof Map<?, ?> object) {
            object.forEach((name, value) -> flatten(path + "." + name.toString().strip(), value, members));
        } else if (node instanceof List<?> elements) {
            elements.forEach(element -> flatten(path, element, members));
        } else {
            members.computeIfAbsent(path, unused -> new ArrayList<>()).add((Value) node);
        }
    }

    /** A member that comes twice keeps both values. */
    private static Map<String, Object> readObject(JsonParser parser) throws IOException {
        Map<String, List<Object>> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            List<Object> values = members.computeIfAbsent(parser.currentName(), unused -> new ArrayList<>(1));
            parser.nextToken();
            values.add(read(parser));
        }
        Map<String, Object> object = new LinkedHashMap<>();
        members.forEach((name, values) -> object.put(name, values.size() == 1 ? values.get(0) : values));
        return object;
    }

    private static List<Object> readArray(JsonParser parser) throws IOException {
        List<Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(read(parser));
        }
        return elements;
    }
}
