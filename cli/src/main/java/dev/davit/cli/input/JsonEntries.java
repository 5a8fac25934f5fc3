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
    private final Deque<Node> ready = new ArrayDeque<>();

    /** Reads the whole file; null if that is done line by line. */
    private final @Nullable JsonParser stream;

    private boolean mayBeWrapped;
    private @Nullable BadRecordException badLine;

    private record Node(String place, Object tree, Optional<String> name) {}

    /** Reads records. {@code mayBeWrapped} is false if the file's name says that it has one a line. */
    JsonEntries(TextFile file, String keyName, boolean mayBeWrapped, Consumer<String> notes) {
        this.file = file;
        this.keyName = keyName;
        this.notes = notes;
        List<String> lines = firstLines(file.head());
        this.mayBeWrapped =
                mayBeWrapped && !lines.isEmpty() && !lines.get(0).strip().startsWith("[");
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
        Node node = ready.remove();
        if (!(node.tree instanceof Map<?, ?> object)) {
            throw new BadRecordException(node.place, "a record must be a JSON object, in { and }");
        }
        Entry entry = new Entry(file.name(), node.place, JsonTree.flatten(object), Optional.empty());
        return node.name.isPresent() && entry.values(keyName).isEmpty()
                ? new Entry(file.name(), node.place, entry.members(), node.name)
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
                unwrap(ready.element());
            }
        } catch (BadRecordException e) {
            badLine = e;
        }
    }

    /** Static site generators write {@code {"docs": [...]}}, or an object with a member for each page. */
    private void unwrap(Node only) {
        if (!(only.tree instanceof Map<?, ?> object) || hasKey(object)) {
            return;
        }
        List<?> lists = object.keySet().stream()
                .filter(name -> object.get(name) instanceof List<?> list
                        && !list.isEmpty()
                        && list.stream().allMatch(Map.class::isInstance))
                .toList();
        if (lists.size() == 1 && object.get(lists.get(0)) instanceof List<?> records) {
            boolean hasOwnText = object.values().stream().anyMatch(it -> it instanceof Value value && value.isText());
            if (hasOwnText && !hasKey((Map<?, ?>) records.get(0))) {
                return;
            }
            String member = InputException.quote(lists.get(0).toString());
            notes.accept(file.name() + ": reading the records in its member " + member);
            ready.clear();
            for (Object record : records) {
                String place = file.name() + ", record " + (ready.size() + 1) + " of " + member;
                ready.add(new Node(place, record, Optional.empty()));
            }
        } else if (object.size() > 1 && object.values().stream().allMatch(Map.class::isInstance)) {
            notes.accept(file.name() + ": reading each member as a record");
            ready.clear();
            object.forEach((name, record) -> ready.add(new Node(
                    file.name() + ", member " + InputException.quote(name.toString()),
                    record,
                    Optional.of(name.toString()))));
        }
    }

    private boolean hasKey(Map<?, ?> object) {
        return object.keySet().stream().anyMatch(name -> keyName.equalsIgnoreCase(name.toString()));
    }

    private boolean readMore() {
        return stream == null ? readLine() : readFrom(stream);
    }

    private boolean readLine() {
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            String json = line.stripTrailing();
            List<Node> nodes = new ArrayList<>(1);
            try (JsonParser parser =
                    JsonTree.FACTORY.createParser(json.endsWith(",") ? json.substring(0, json.length() - 1) : json)) {
                while (parser.nextToken() != null) {
                    nodes.add(new Node(file.place(), JsonTree.read(parser), Optional.empty()));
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
            return ready.add(new Node(place, JsonTree.read(parser), Optional.empty()));
        } catch (IOException e) {
            String place = file.place(parser.currentLocation().getLineNr());
            throw new InputException(
                    place + ", column " + parser.currentLocation().getColumnNr(), JsonTree.reason(e));
        }
    }
}
