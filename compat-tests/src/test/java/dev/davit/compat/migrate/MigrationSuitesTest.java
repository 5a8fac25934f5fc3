package dev.davit.compat.migrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Keys;
import dev.davit.compat.support.Backends;
import dev.davit.error.SchemaException;
import dev.davit.internal.JsonValue;
import dev.davit.migrate.KeyFormat;
import dev.davit.migrate.LiftiExport;
import dev.davit.migrate.Migration;
import dev.davit.migrate.MigrationReport;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MigrationSuitesTest {

    static Stream<Arguments> all() {
        return onEveryBackend(OldFile.all());
    }

    static Stream<Arguments> lifti() {
        return onEveryBackend(OldFile.lifti());
    }

    static Stream<Arguments> js() {
        return onEveryBackend(OldFile.js());
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyCaseGetsItsAnswer(OldFile old, Backends backends) throws IOException {
        Backend backend = backends.create();
        old.migration().into(backend);
        assertAnswers(old, backend);
    }

    @ParameterizedTest
    @MethodSource("lifti")
    void exportThenMigrateGivesTheSameAnswers(OldFile old, Backends backends, @TempDir Path folder) throws IOException {
        Backend first = backends.create();
        Backend second = backends.create();
        old.migration().into(first);
        assertThat(LiftiExport.of(first).to(folder.resolve("out")).keyType())
                .isEqualTo(old.keys().toString());
        old.configure(Migration.of(folder.resolve("out"))).into(second);
        assertAnswers(old, second);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aMigratedIndexTakesNewDocumentsAndRemovesOldOnes(OldFile old, Backends backends) throws IOException {
        Backend backend = backends.create();
        MigrationReport report = old.migration().into(backend);
        try (FullTextIndex<?> index = FullTextIndex.open(backend)) {
            assertThat(index.size()).isEqualTo(report.documents());
            update(index, report.fields().get(0));
        }
    }

    /** Only if new text is analysed as the library did it can the same documents, added again, give the same answers. */
    @ParameterizedTest
    @MethodSource("js")
    void newDocumentsGetTheTermsThatTheLibraryGaveThem(OldFile old, Backends backends) throws IOException {
        Backend backend = backends.create();
        old.migration().keys(KeyFormat.INT).into(backend);
        int firstKey = old.toString().equals("fuse") ? 0 : 1;
        // lunr keeps an element of an array whole. Davit cannot tell one from a string, so here its words are tied.
        String tagJoiner = old.toString().startsWith("lunr") ? "_" : " ";
        try (FullTextIndex<Integer> index =
                FullTextIndex.builder(Keys.INT).backend(backend).build()) {
            List<String> terms = index.snapshot()
                    .terms()
                    .terms()
                    .map(term -> term.replace(" ", tagJoiner))
                    .sorted()
                    .toList();
            index.addAll(Files.readAllLines(old.suite().folder().resolveSibling("documents.jsonl")).stream()
                    .map(line -> document(JsonValue.parse(line), firstKey, tagJoiner))
                    .filter(document -> index.contains(document.key()))
                    .toList());
            assertThat(index.snapshot().terms().terms()).containsExactlyElementsOf(terms);
        }
        assertAnswers(old, backend);
    }

    @Test
    void stringAndGuidKeysAreRecognisedAndNumbersAskedAbout() throws IOException {
        for (OldFile old : OldFile.lifti().toList()) {
            Migration migration = Migration.of(old.path());
            if (old.keys().equals(KeyFormat.INT) || old.keys().equals(KeyFormat.UINT)) {
                assertThatThrownBy(() -> migration.into(Backend.memory()))
                        .isInstanceOf(SchemaException.class)
                        .hasMessageContaining(" or uint (");
            } else {
                assertThat(migration.into(Backend.memory()).keyType())
                        .isEqualTo(old.keys().codec().name());
            }
        }
    }

    @Test
    void everyFieldOfTheFileNeedsAPlace() throws IOException {
        Schema titleOnly = Schema.empty().withField("title", FieldOptions.defaults());
        Migration unnamed = Migration.of(OldFile.named("format2-int").path()).keys(KeyFormat.INT);
        assertThat(unnamed.into(Backend.memory()).fields()).containsExactly("field1", "field2", "field3");
        assertThatThrownBy(() -> unnamed.schema(titleOnly).into(Backend.memory()))
                .hasMessageContaining("field number 2");

        Migration dynamic = Migration.of(OldFile.named("format5-dynamic").path());
        assertThat(dynamic.into(Backend.memory()).schema().dynamicFields()).containsOnlyKeys("attrs");
        assertThatThrownBy(() -> dynamic.schema(titleOnly).into(Backend.memory()))
                .hasMessageContaining("the field 'body'");
        assertThatThrownBy(() -> dynamic.schema(
                                OldFile.named("format2-int").suite().schema())
                        .into(Backend.memory()))
                .hasMessageContainingAll("the field 'attr_", "dynamic fields 'attrs'");
    }

    private static <K> void update(FullTextIndex<K> index, String field) {
        List<K> ships = index.search("ship").all().stream().map(Hit::key).toList();
        int size = index.size();
        K added = index.keys().decode(index.keys().equals(Keys.UUID) ? "0-0-0-0-1" : "987654");
        index.batch(batch -> {
            batch.remove(ships.get(0));
            batch.add(Document.of(added).field(field, "A new Ship, the Zephyr"));
        });
        assertThat(index.size()).isEqualTo(size);
        assertThat(index.search("ship").all())
                .extracting(Hit::key)
                .hasSameSizeAs(ships)
                .contains(added)
                .doesNotContain(ships.get(0));
        assertThat(index.search("zephyr").count()).isOne();
    }

    private static Document<Integer> document(JsonValue json, int firstKey, String tagJoiner) {
        return Document.of((int) json.get("id").number() - 1 + firstKey)
                .field("title", json.get("title").text())
                .field("body", json.get("body").text())
                .field(
                        "tags",
                        json.find("tags").map(JsonValue::texts).orElse(List.of()).stream()
                                .map(tag -> tag.replace(" ", tagJoiner))
                                .toList());
    }

    private static void assertAnswers(OldFile old, Backend backend) {
        try (FullTextIndex<?> index = FullTextIndex.open(backend)) {
            assertThat(String.join("\n", old.suite().faults(index.snapshot()))).isEmpty();
        }
    }

    private static Stream<Arguments> onEveryBackend(Stream<OldFile> files) {
        return files.flatMap(old -> Stream.of(Backends.values()).map(backend -> Arguments.of(old, backend)));
    }
}
