package dev.davit.migrate;

import static dev.davit.migrate.Migrated.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.KeyCodec;
import dev.davit.Keys;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiftiExportTest {
    @TempDir
    Path folder;

    @Test
    void theBytesAreFormat7WithSortedChildrenAndNoEmptyFields() throws IOException {
        export(index(Keys.INT, Document.of(-2).field("t", "hit ha hit hi").field("u", "")));
        String expected = "4c490700 02 01010174 02010175" // The header and two fields.
                + "01 00 03 01 010403 00" // One document.
                + "010002 48" // H
                + "41 000100 00 01 01 01 00010402" // HA
                + "49 000101" // HI, whose posting follows its child.
                + "54 000100 00 01 01 02 00000003 150207" // HIT, twice.
                + "00 01 01 01 00030b02 ffffffff";
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(file()))).isEqualTo(expected.replace(" ", ""));
    }

    @Test
    void randomIndexesComeBackWithTheSameScoresAndLocations() throws IOException {
        List<String> pieces = List.of("a", "b", "ab", "é", "\uD83D\uDE00", "\uD83D\uDE01", "\uFFEE", "語");
        Schema schema = Schema.fromJson("""
                {"compatibility": "lifti", "fields": {"t": {"boost": 2}}, "dynamicFields": {"more": {"prefix": "m_"}},
                 "thesaurus": {"synonyms": [["a", "bb"]]},
                 "freshness": {"from": "at", "multiplier": 2}, "magnitude": {"from": "n", "multiplier": 3}}""");
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Backend backend = Backend.memory();
            FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                    .schema(schema)
                    .backend(backend)
                    .build();
            for (int i = 0; i < seed; i++) {
                String text = random.ints(random.nextInt(600), 0, 4 * pieces.size())
                        .mapToObj(n -> n < 2 * pieces.size() ? pieces.get(n / 2) : " ".repeat(n % 15 == 0 ? 3000 : 1))
                        .collect(Collectors.joining("", "b ", " ".repeat(i % 2 * 70_000) + " b"));
                Document<Integer> document = Document.of(random.nextInt()).field("t", text);
                document.dynamicField("more", "f" + i % 3, text.substring(0, 2)).text("ab a");
                index.add(
                        i % 3 == 0
                                ? document
                                : document.magnitude(random.nextGaussian())
                                        .freshness(Instant.ofEpochMilli(random.nextLong() >> 20)));
            }
            export(backend);
            FullTextIndex<?> back =
                    run(Migration.of(file()).schema(schema).keys(KeyFormat.INT)).index();
            assertThat(back.snapshot().terms().terms())
                    .isEqualTo(index.snapshot().terms().terms().toList());
            for (String query : List.of("b", "bb>>", "\"a b\"", "a*", "\uD83D\uDE00 | 語")) {
                assertThat(answers(back, query)).isEqualTo(answers(index, query));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {127, 128, 255})
    void manyFieldsAreCountedAsLiftiReadsThem(int count) throws IOException {
        export(index(Keys.STRING, withFields(count)));
        byte[] bytes = Files.readAllBytes(file());
        assertThat((bytes[4] & 0x7F) + (bytes[4] < 0 ? bytes[5] << 7 : 0)).isEqualTo(count);
        assertThat(run(Migration.of(file())).best("word").fields()).hasSize(count);
    }

    @Test
    void longKeysTakeTheTypeThatHoldsThem() throws IOException {
        Backend small = index(Keys.LONG, Document.of(7L).text("word"));
        assertThat(export(small).keyType()).isEqualTo("int");
        assertThat(export(small).warnings()).anyMatch(line -> line.contains("written as int"));
        LiftiExport.of(small).keys(KeyFormat.UINT).to(file());
        assertThat(run(Migration.of(file()).keys(KeyFormat.UINT)).keys("word")).containsExactly("7");
        assertThat(export(index(Keys.LONG, Document.of(4_000_000_000L).text("word")))
                        .keyType())
                .isEqualTo("uint");
    }

    @Test
    void aCustomKeyCanHaveEveryKindOfPart() throws IOException {
        UUID guid = UUID.fromString("00112233-4455-6677-8899-aabbccddeeff");
        KeyFormat<String> format = KeyFormat.of(
                Keys.STRING,
                in -> List.of(
                                in.readBytes(1)[0],
                                in.readInt16(),
                                in.readInt32(),
                                in.readInt64(),
                                in.readVarUInt(),
                                in.readString(),
                                in.readGuid())
                        .toString(),
                (key, out) -> {
                    out.writeBytes(new byte[] {-1});
                    out.writeInt16((short) -2);
                    out.writeInt32(-3);
                    out.writeInt64(-4);
                    out.writeVarUInt(-5);
                    out.writeString(key);
                    out.writeGuid(guid);
                });
        LiftiExport.of(index(Keys.STRING, Document.of("é").text("word")))
                .keys(format)
                .to(file());
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(file()))).contains("33221100554477668899aabbccddeeff");
        assertThat(run(Migration.of(file()).keys(format)).keys("word"))
                .containsExactly("[-1, -2, -3, -4, -5, é, " + guid + "]");
        Migrated.assertRefused(Migration.of(file()), StorageException.class, "its keys are of a custom type");
    }

    @Test
    void whatDoesNotFitIsNamedAndTheFileStays() throws IOException {
        Files.writeString(file(), "as it was");
        assertMisfit(index(Keys.STRING, withFields(256)), "256 fields");
        assertMisfit(index(Keys.STRING, withFields(127).text("word")), "plain text as well as 127 fields");
        assertMisfit(index(Keys.LONG, Document.of(1L << 40).text("word")), "the key '1099511627776'");
        assertMisfit(index(Keys.of("mine", key -> key, (String text) -> text), Document.of("k")), "type 'mine'");
        assertMisfit(index(Keys.INT, Document.of(1).freshness(Instant.parse("+10001-01-01T00:00:00Z"))), "date");
        assertMisfit(
                index(
                        Keys.INT,
                        IntStream.range(0, 32)
                                .mapToObj(i -> Document.of(i).type("t" + i).magnitude(1))
                                .toArray()),
                "more than 31 types");
        assertMisfit(
                index(
                        FullTextIndex.builder(Keys.INT).thesaurus(it -> it.synonyms("ny", "new york")),
                        Document.of(1).text("ny")),
                "a thesaurus entry of several words");
        assertMisfit(
                index(
                        FullTextIndex.builder(Keys.INT).tokenizer(it -> it.ignore("'")),
                        Document.of(1).text("a" + "'".repeat(70_000) + "b")),
                "a word of over 65535 characters");
        assertThatThrownBy(() -> export(Backend.memory())).hasMessageContaining("there is no index");
        assertThat(file()).hasContent("as it was");
    }

    private void assertMisfit(Backend backend, String reason) {
        assertThatThrownBy(() -> export(backend))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("does not fit LIFTI's format", reason);
    }

    private static List<String> answers(FullTextIndex<?> index, String query) {
        return index.search(query).all().stream()
                .map(hit -> hit + " "
                        + hit.fields().values().stream()
                                .map(field -> field.locations().toString())
                                .sorted()
                                .toList())
                .sorted()
                .toList();
    }

    private static Document<String> withFields(int count) {
        Document<String> document = Document.of("key");
        IntStream.range(0, count).forEach(i -> document.field("f" + i, "word"));
        return document;
    }

    private static Backend index(KeyCodec<?> keys, Object... documents) {
        return index(FullTextIndex.builder(keys), documents);
    }

    private static Backend index(IndexBuilder<?> builder, Object... documents) {
        Backend backend = Backend.memory();
        try (FullTextIndex<?> index = builder.backend(backend).build()) {
            index.addAll(List.of(documents));
        }
        return backend;
    }

    private MigrationReport export(Backend backend) throws IOException {
        return LiftiExport.of(backend).to(file());
    }

    private Path file() {
        return folder.resolve("index.dat");
    }
}
