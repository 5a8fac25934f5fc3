package dev.davit.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as maps, lists and {@link Value}s, read with the leniency that files edited by people need. Null is absent. */
final class JsonTree {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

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
            default -> List.of();
        };
    }

    /** Returns an object's scalars by dotted name. */
    static Map<String, List<Value>> flatten(Map<?, ?> object) {
        Map<String, List<Value>> members = new LinkedHashMap<>();
        object.forEach((name, value) -> flatten(name.toString().strip(), value, members));
        return members;
    }

    /** Says what is wrong, without the parser's advice to programmers. */
    static String reason(IOException e) {
        String message = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
        return message.contains("end-of-input")
                ? "the JSON ends before its string, object or array is closed"
                : "invalid JSON: "
                        + message.replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting) at |, from `).*", "");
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
