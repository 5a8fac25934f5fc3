package dev.davit.cli.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of {@code {"query": ...}} objects. One a line is read as it arrives; an array, or objects that take several
 * lines each, are read whole.
 */
public final class QueryFile {
    private static final Pattern OPENS_LONGER_TEXT = Pattern.compile("\\s*(\\{\\s*$|\\[\\s*($|[{\\]]))");

    private final TextFile file;
    private final Deque<Written> ready = new ArrayDeque<>();
    private boolean begun;

    private record Written(String place, String json) {}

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
        if (ready.isEmpty()) {
            readMore();
        }
        return ready.isEmpty() ? null : query(ready.remove());
    }

    private void readMore() {
        String line = file.nextLine();
        if (line == null) {
            return;
        }
        boolean isFirst = !begun;
        begun = true;
        if (isFirst) {
            file.refuseCodeFence(line);
        }
        if (isFirst && OPENS_LONGER_TEXT.matcher(line).lookingAt()) {
            split(line + "\n" + file.readAll());
        } else {
            ready.add(new Written(file.place(), line));
        }
    }

    private void split(String text) {
        long linesAbove = file.line() - 1;
        try (JsonParser parser = JsonTree.FACTORY.createParser(text)) {
            try {
                while (JsonTree.nextRecord(parser)) {
                    String place = file.place(
                            linesAbove + parser.currentTokenLocation().getLineNr());
                    ready.add(new Written(place, source(parser, text)));
                }
            } catch (IOException e) {
                throw new InputException(
                        file.place(linesAbove + parser.currentLocation().getLineNr()), JsonTree.reason(e));
            }
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }

    private static String query(Written written) {
        String query = null;
        try (JsonParser parser = JsonTree.FACTORY.createParser(written.json)) {
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = parser.currentName().equals("query");
                JsonToken value = parser.nextToken();
                String text = value.isStructStart() ? source(parser, written.json) : parser.getText();
                if (wanted && value != JsonToken.VALUE_NULL) {
                    query = text;
                }
            }
        } catch (IOException e) {
            throw new BadRecordException(written.place, JsonTree.reason(e));
        }
        if (query == null) {
            throw new BadRecordException(written.place, "expected an object such as {\"query\": \"ship\"}");
        }
        return query;
    }

    /** Passes over the value at the parser's current token, and returns it as it stands in the text. */
    private static String source(JsonParser parser, String text) throws IOException {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren().finishToken();
        return text.substring(start, (int) parser.currentLocation().getCharOffset());
    }
}
