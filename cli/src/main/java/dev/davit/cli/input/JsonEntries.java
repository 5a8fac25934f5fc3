package dev.davit.cli.input;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The records of a JSON file: one a line, in an array, one after another over many lines, or inside a wrapping object.
 * Only the first layout can be read on after a syntax error, and only the last is held in memory.
 */
final class JsonEntries implements Entries {
    private final TextFile file;
    private final String keyName;
    private final Consumer<String> notes;
    private final Deque<JsonRecord> ready = new ArrayDeque<>();

    /** Reads the whole file; null if that is done line by line. */
    private final @Nullable JsonParser stream;

    /** The member that was said to hold the records. */
    private final @Nullable String path;

    private boolean mayBeWrapped;
    private @Nullable BadRecordException badLine;

    /** Reads records. {@code mayBeWrapped} is false if the file's name says that it has one a line. */
    JsonEntries(TextFile file, ReadOptions options, String keyName, boolean mayBeWrapped, Consumer<String> notes) {
        this.file = file;
        this.keyName = keyName;
        this.notes = notes;
        this.path = options.records;
        List<String> lines = firstLines(file.head());
        this.mayBeWrapped = mayBeWrapped
                && path == null
                && !lines.isEmpty()
                && !lines.get(0).strip().startsWith("[");
        try {
            this.stream = isOneALine(lines) ? null : JsonTree.FACTORY.createParser(file.reader());
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }

    /** Tells whether text starts as JSON records do. */
    static boolean recognises(String head) {
        return String.join("", firstLines(head)).matches("(?s)\\s*(\\{\\s*(\".*)?|\\[\\s*([{\\]].*)?)");
    }

    @Override
    public @Nullable Entry next() {
        if (mayBeWrapped) {
            mayBeWrapped = false;
            unwrapIfAlone();
        }
        if (ready.isEmpty() && badLine != null) {
            BadRecordException fault = badLine;
            badLine = null;
            throw fault;
        }
        if (ready.isEmpty() && !readMore()) {
            return null;
        }
        JsonRecord node = ready.remove();
        if (!(node.tree() instanceof Map<?, ?> object)) {
            throw new BadRecordException(node.place(), "a record must be a JSON object, in { and }");
        }
        Entry entry =
                new Entry(file.name(), node.place(), JsonTree.flatten(object), Optional.empty(), Optional.of(object));
        return node.name().isPresent() && entry.values(keyName).isEmpty()
                ? new Entry(file.name(), node.place(), entry.members(), node.name(), entry.object())
                : entry;
    }

    private static List<String> firstLines(String head) {
        return head.lines()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("//"))
                .limit(2)
                .toList();
    }

    private static boolean isOneALine(List<String> lines) {
        if (lines.isEmpty()) {
            return true;
        }
        String first = lines.get(0).strip();
        if (first.startsWith("[") || first.startsWith("/*") || first.endsWith("[") || first.endsWith("{")) {
            return false;
        }
        return lines.size() == 1 || !lines.get(1).strip().startsWith("\"");
    }

    private void unwrapIfAlone() {
        try {
            if (readMore() && ready.size() == 1 && !readMore()) {
                ready.addAll(new Wrappers(file.name(), keyName, notes).recordsIn(ready.remove()));
            }
        } catch (BadRecordException e) {
            badLine = e;
        }
    }

    private boolean readMore() {
        while (stream == null ? readLine() : readFrom(stream)) {
            if (path == null) {
                return true;
            }
            List<JsonRecord> holders = List.copyOf(ready);
            ready.clear();
            holders.forEach(holder -> ready.addAll(Wrappers.recordsAt(holder, path)));
            if (!ready.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private boolean readLine() {
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            String json = line.stripTrailing();
            List<JsonRecord> nodes = new ArrayList<>(1);
            try (JsonParser parser =
                    JsonTree.FACTORY.createParser(json.endsWith(",") ? json.substring(0, json.length() - 1) : json)) {
                while (parser.nextToken() != null) {
                    nodes.add(new JsonRecord(file.place(), JsonTree.read(parser), Optional.empty()));
                }
            } catch (IOException e) {
                throw new BadRecordException(file.place(), JsonTree.reason(e));
            }
            if (ready.addAll(nodes)) {
                return true;
            }
        }
        return false;
    }

    private boolean readFrom(JsonParser parser) {
        try {
            if (!JsonTree.nextRecord(parser)) {
                return false;
            }
            String place = file.place(parser.currentTokenLocation().getLineNr());
            return ready.add(new JsonRecord(place, JsonTree.read(parser), Optional.empty()));
        } catch (IOException e) {
            String place = file.place(parser.currentLocation().getLineNr());
            throw new InputException(
                    place + ", column " + parser.currentLocation().getColumnNr(), JsonTree.reason(e));
        }
    }
}
