package dev.davit.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.davit.analysis.Thesaurus;
import dev.davit.schema.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A reference suite of the compatibility tests, in the terms that a server needs. */
record ReferenceSuite(String name) {
    static final ReferenceSuite PLAIN = new ReferenceSuite("plain");
    static final List<ReferenceSuite> ALL = List.of(PLAIN, new ReferenceSuite("thesaurus"));

    Schema schema() {
        return Schema.fromJson(read("schema.json"));
    }

    List<String> fields() {
        return List.copyOf(schema().fields().keySet());
    }

    /** Returns a field's thesaurus as the lines of a synonyms file. */
    List<String> rules(String field) {
        Thesaurus thesaurus = schema().fields().get(field).thesaurus().orElse(schema().thesaurus());
        List<String> rules = new ArrayList<>();
        thesaurus.synonyms().forEach(group -> rules.add(String.join(", ", group)));
        thesaurus.hypernyms().forEach((entry, broader) -> rules.add(entry + " => " + String.join(", ", broader)));
        return rules;
    }

    List<JsonNode> documents() {
        return lines("documents.jsonl");
    }

    /** Returns the documents with no field but their body. */
    List<JsonNode> bodies() {
        return documents().stream()
                .<JsonNode>map(document -> ((ObjectNode) document).retain("id", "body"))
                .toList();
    }

    List<JsonNode> cases() {
        return lines("cases.jsonl");
    }

    /** Returns the keys that a case expects. */
    static Set<String> keys(JsonNode expected) {
        Set<String> keys = new TreeSet<>();
        expected.path("scores").fieldNames().forEachRemaining(keys::add);
        expected.path("keys").forEach(key -> keys.add(key.asText()));
        return keys;
    }

    private List<JsonNode> lines(String file) {
        return read(file).lines().map(Http::parse).toList();
    }

    private String read(String file) {
        return Library.read(Path.of("../../compat-tests/src/test/resources/suites", name, file));
    }
}
