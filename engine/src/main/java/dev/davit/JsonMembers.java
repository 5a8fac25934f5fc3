package dev.davit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.davit.internal.catalog.MemberRules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Flattens a JSON object to its scalars by path. An array adds nothing to a path, and null counts as absent. */
final class JsonMembers {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** A string, or a number or boolean as it is written. */
    record Scalar(String text, boolean isText) implements MemberRules.Scalar {}

    private JsonMembers() {}

    static Map<String, List<Scalar>> of(String json) {
        try (JsonParser parser = FACTORY.createParser(json.startsWith("\uFEFF") ? json.substring(1) : json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException("a document must be a JSON object");
            }
            Map<String, List<Scalar>> members = new LinkedHashMap<>();
            readObject(parser, "", members);
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException(
                        "a document must be one JSON object, but more follows" + place(parser.currentTokenLocation()));
            }
            return members;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "invalid JSON" + (e.getLocation() == null ? "" : place(e.getLocation())) + ": "
                            + e.getOriginalMessage(),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void readObject(JsonParser parser, String prefix, Map<String, List<Scalar>> members)
            throws IOException {
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String path = prefix + parser.currentName().strip();
            parser.nextToken();
            read(parser, path, members);
        }
    }

    private static void read(JsonParser parser, String path, Map<String, List<Scalar>> members) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            readObject(parser, path + ".", members);
        } else if (token == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                read(parser, path, members);
            }
        } else if (token != JsonToken.VALUE_NULL) {
            members.computeIfAbsent(path, unused -> new ArrayList<>())
                    .add(new Scalar(parser.getText(), token == JsonToken.VALUE_STRING));
        }
    }

    private static String place(JsonLocation at) {
        return " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    }
}
