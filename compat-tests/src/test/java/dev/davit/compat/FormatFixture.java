package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Keys;
import dev.davit.Snapshot;
import dev.davit.analysis.Token;
import dev.davit.compat.support.CustomCode;
import dev.davit.compat.support.Folders;
import dev.davit.compat.support.Generator;
import dev.davit.compat.support.SameAnswers;
import dev.davit.error.QueryException;
import dev.davit.internal.Json;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.catalog.FieldEntry;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.transfer.Transfer;
import dev.davit.lucene.LuceneBackend;
import dev.davit.query.Query;
import dev.davit.result.FieldMatch;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes one small index that uses every feature of the format, as a folder and as a stream. Its answers are recorded
 * from the memory backend. Extend it when the format gains a feature; what it wrote earlier stays as it is.
 */
final class FormatFixture {
    private static final int KEYS = 30;

    private static final String SCHEMA = """
            {"key": "id",
             "thesaurus": {"synonyms": [["ship", "boat"], ["tv", "television set"]], "hyponyms": {"dog": ["poodle"]}},
             "fields": {
               "title": {"boost": 2.5, "stored": true},
               "body": {"tokenizer": {"stemming": "english", "ignore": "'"}, "extractor": "xml"},
               "tags": {"tokenizer": {"custom": "stopping"}, "thesaurus": {}, "stored": true},
               "code": {"tokenizer": {"caseInsensitive": false, "accentInsensitive": false,
                                      "splitOnPunctuation": false, "splitOn": "+"}},
               "migrated": {}, "unfilled": {}},
             "dynamicFields": {"attrs": {"prefix": "attrs_", "boost": 1.5}, "notes": {"prefix": "notes_"}},
             "values": {"colour": "tag", "size": "number", "made": "date", "link": "string"},
             "freshness": {"from": "updated", "multiplier": 2},
             "types": {"Book": {"freshness": {"multiplier": 3}, "magnitude": {"multiplier": 4}}},
             "scoring": {"k1": 1.5, "b": 0.6}, "query": {"defaultOperator": "or", "cache": 100}}""";

    private static final List<String> QUERIES = List.of(
            "ship",
            "*",
            "dog tv",
            "title=\"television set\"",
            "title=\"old tv stand\"",
            "body=sailing",
            "body=navigati*",
            "tags=\"bag of nails\"",
            "title=<<old",
            "title=stand>>",
            "tags=nails>>",
            "code=Brücke-B",
            "brucke",
            "?stomr",
            "body=(ship ~3 sail) &! poodle",
            "title=图书",
            "go%go",
            "attrs_f3=*",
            "notes_f17=*",
            "Unspecified=ship",
            "migrated=ship",
            "unfilled=ship",
            "colour==(red | \"dark red\")",
            "colour=={blue TO *]",
            "ship & size==[0 TO 7}",
            "made==2023-12-31",
            "\"old ship\"");

    private FormatFixture() {}

    static void write(Path fixture, Path scratch) throws IOException {
        Files.createDirectories(fixture.getParent());
        Files.createDirectory(fixture); // Fails if it exists: a released format's fixture must never be replaced.
        fill(LuceneBackend.at(scratch)).close();
        Folders.copy(scratch, fixture.resolve("folder"));
        assertThat(Folders.files(scratch))
                .as("a segment with deletions")
                .anyMatch(file -> file.toString().endsWith(".liv"));
        try (FullTextIndex<Integer> index = fill(Backend.memory())) {
            index.snapshot().save(fixture.resolve("stream.davit"));
            Files.writeString(fixture.resolve("contents.jsonl"), String.join("\n", contents(index.snapshot())) + "\n");
            Files.writeString(
                    fixture.resolve("cases.jsonl"),
                    QUERIES.stream().map(query -> answer(index, query) + "\n").collect(Collectors.joining()));
        }
    }

    static FullTextIndex<Integer> open(Backend place) {
        return CustomCode.define(FullTextIndex.builder(Keys.INT)).backend(place).build();
    }

    /** Describes, a line each, the fields, terms and documents. */
    static List<String> contents(Snapshot<Integer> index) {
        return Stream.of(
                        index.fields().stream()
                                .map(it -> List.of(it.name(), it.kind().name(), it.totalLength())),
                        index.terms()
                                .terms()
                                .map(it -> List.of(it, index.terms().then(it).documentCount())),
                        index.search(Query.all()).all().keys().stream()
                                .sorted()
                                .map(key -> List.of(
                                        key,
                                        index.fieldLengths(key).orElseThrow(),
                                        SameAnswers.kept(index, key).orElseThrow())))
                .flatMap(lines -> lines.map(Json::write))
                .toList();
    }

    private static FullTextIndex<Integer> fill(Backend place) {
        startAsMigrated(place);
        FullTextIndex<Integer> index = open(place);
        Generator generator = new Generator(1);
        index.add(generator.everyField(-1));
        index.addAll(IntStream.range(0, KEYS)
                .mapToObj(key -> generator.document(key, 8))
                .toList());
        index.batch(batch -> {
            batch.remove(2);
            batch.add(Document.of(3)
                    .field("title", "Old television set stand")
                    .field("body", "<p>The ship's navigation</p>")
                    .field("tags", "bag of nails", "of")
                    .field("code", "a+Brücke-B"));
            batch.add(
                    Document.of(4).field("title", "图书馆 go🦊go", "old tv stand").field("tags", "of nails"));
        });
        return index;
    }

    /** Only a migration makes a field without positions and offsets. */
    private static void startAsMigrated(Backend place) {
        Metadata declared = Metadata.of(Keys.INT.name(), Schema.fromJson(SCHEMA));
        Transfer.create(place.open(), sink -> {
            List<Token> tokens = List.of(new Token("SHIP", 0, 0, 0), new Token("SHIP", 1, 0, 0));
            sink.accept(new AnalyzedDocument("-2", Map.of("migrated", tokens), Set.of(), BoostValues.NONE, Map.of()));
            return new Metadata(
                    declared.keyType(),
                    declared.schema(),
                    declared.fields().stream()
                            .map(it -> new FieldEntry(
                                    it.name(), it.kind(), null, !it.name().equals("migrated")))
                            .toList());
        });
    }

    private static String answer(FullTextIndex<Integer> index, String query) {
        Map<String, Object> answer = new LinkedHashMap<>(Map.of("query", query));
        Map<Integer, Object> scores = new TreeMap<>();
        Map<Integer, Object> details = new TreeMap<>();
        try {
            for (Hit<Integer> hit : index.search(query).all()) {
                scores.put(hit.key(), (float) hit.score());
                Map<String, Object> fields = new TreeMap<>();
                hit.fields().forEach((name, field) -> fields.put(name, details(field)));
                details.put(hit.key(), fields);
            }
            answer.put("scores", scores);
            answer.put("details", details);
        } catch (QueryException e) {
            answer.put("error", true);
        }
        return Json.write(answer);
    }

    private static Map<String, Object> details(FieldMatch field) {
        List<List<Integer>> locations = field.locations().stream()
                .map(at -> List.of(at.tokenIndex(), at.start(), at.length()))
                .toList();
        return new TreeMap<>(Map.of("score", (float) field.score(), "count", locations.size(), "first", locations));
    }
}
