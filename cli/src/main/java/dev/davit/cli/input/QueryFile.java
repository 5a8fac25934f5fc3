package dev.davit.cli.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file with one {@code {"query": ...}} a line. */
public final class QueryFile {
    private final TextFile file;

    /** Reads from a file, which the caller closes. */
    public QueryFile(TextFile file) {
        this.file = file;
    }

    /**
     * Returns the next query, or null at the end. One that is a JSON object is returned as its text.
     *
     * @throws BadRecordException after which it may be called again
     */
    public @Nullable String next() {
        String line = file.nextLine();
        if (line == null) {
            return null;
        }
        String query = null;
        try (JsonParser parser = JsonTree.FACTORY.createParser(line)) {
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = parser.currentName().equals("query");
                JsonToken value = parser.nextToken();
                int start = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren();
                if (wanted && value.isStructStart()) {
                    query = line.substring(
                            start, (int) parser.currentTokenLocation().getCharOffset() + 1);
                } else if (wanted && value != JsonToken.VALUE_NULL) {
                    query = parser.getText();
                }
            }
        } catch (IOException e) {
            throw new BadRecordException(file.place(), JsonTree.reason(e));
        }
        if (query == null) {
            throw new BadRecordException(file.place(), "expected an object such as {\"query\": \"ship\"}");
        }
        return query;
    }
}
