package dev.davit.compat.support;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.Snapshot;
import dev.davit.internal.JsonValue;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueBoost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder of queries with their right answers, as {@code src/test/resources/suites/README.md} describes it.
 *
 * <p>{@link #faults} needs only {@code cases.jsonl}, so it also checks an index that was made in some other way.
 */
public record Suite(Path folder) {

    /** Returns the suites that are the subfolders of a folder, by name. */
    public static List<Suite> under(Path parent) {
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.filter(Files::isDirectory).sorted().map(Suite::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the reference suites. */
    public static List<Suite> reference() {
        return under(Path.of("src/test/resources/suites"));
    }

    public Schema schema() {
        return read("schema.json").map(Schema::fromJson).orElse(Schema.empty());
    }

    public List<Case> cases() {
        return lines("cases.jsonl").stream().map(Case::new).toList();
    }

    /** Indexes the documents, then makes the suite's removals and replacements, each as a commit of its own. */
    public FullTextIndex<Integer> index(Backend backend) {
        Schema schema = schema();
        FullTextIndex<Integer> index =
                FullTextIndex.builder(Keys.INT).schema(schema).backend(backend).build();
        index.addAll(documents("documents.jsonl", schema));
        List<JsonValue> removed = read("suite.json")
                .flatMap(text -> JsonValue.parse(text).find("remove"))
                .map(JsonValue::elements)
                .orElse(List.of());
        index.batch(batch -> removed.forEach(key -> batch.remove((int) key.number())));
        index.addAll(documents("replace.jsonl", schema));
        return index;
    }

    /** Runs every case, and returns a line for each that gets a wrong answer. */
    public List<String> faults(Snapshot<?> snapshot) {
        List<Case> cases = cases();
        if (cases.isEmpty()) {
            return List.of(folder + " has no cases");
        }
        return cases.stream()
                .flatMap(each -> each.fault(snapshot).map(fault -> each.query() + "  ->  " + fault).stream())
                .toList();
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    private List<Document<Integer>> documents(String file, Schema schema) {
        return lines(file).stream().map(json -> document(json, schema)).toList();
    }

    private static Document<Integer> document(JsonValue json, Schema schema) {
        Document<Integer> document =
                Document.of((int) json.get(schema.key().orElse("id")).number());
        json.members().forEach((name, value) -> {
            if (schema.fields().containsKey(name)) {
                document.field(name, values(value));
            } else if (schema.dynamicFields().containsKey(name)) {
                value.members().forEach((field, text) -> document.dynamicField(name, field, values(text)));
            }
        });
        DocumentType type = schema.types().getOrDefault(DocumentType.DEFAULT_NAME, DocumentType.UNBOOSTED);
        type.freshness()
                .flatMap(ValueBoost::from)
                .flatMap(json::find)
                .ifPresent(date -> document.freshness(Instant.parse(date.text())));
        type.magnitude()
                .flatMap(ValueBoost::from)
                .flatMap(json::find)
                .ifPresent(number -> document.magnitude(number.number()));
        return document;
    }

    private static List<String> values(JsonValue json) {
        return json.value() instanceof String text ? List.of(text) : json.texts();
    }

    /** Returns the JSON values of a file with one on each line; none if there is no such file. */
    public List<JsonValue> lines(String file) {
        return read(file).stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .map(JsonValue::parse)
                .toList();
    }

    private Optional<String> read(String file) {
        try {
            Path path = folder.resolve(file);
            return Files.exists(path) ? Optional.of(Files.readString(path)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
