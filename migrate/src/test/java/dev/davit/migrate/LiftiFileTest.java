package dev.davit.migrate;

import static dev.davit.migrate.Migrated.assertRefused;
import static dev.davit.migrate.Migrated.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.migrate.internal.ByteWriter;
import dev.davit.result.Location;
import dev.davit.schema.Schema;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** Files that no LIFTI release would be asked to write, spelled out byte by byte. */
class LiftiFileTest {
    /** Format 7 with the one field "t". */
    private static final String HEADER = "4c490700 01 01010174";
    /** One document: id 0, the int key 3, and one word in field 1. */
    private static final String DOCUMENT = "01 00 06 01 010100 00";
    /** Document 0 has the term in field 1, at index 0 and offset 0, with length 2. */
    private static final String POSTING = "00 01 01 01 00000002";

    private static final String TRIE = "020100 4849" + POSTING;
    private static final String END = "ffffffff";

    @Test
    void withoutASchemaTheFieldsComeFromTheFileAndTheUserIsTold() {
        Migrated migrated = run(ints(HEADER, DOCUMENT, TRIE, END));
        assertThat(migrated.keys("t=hi")).containsExactly("3");
        assertThat(migrated.report().schema().liftiCompatible()).isTrue();
        assertThat(migrated.report().toString())
                .startsWith("LIFTI format 7: 1 document with int keys\nFields: t\n")
                .contains("Not in the file: the source text", "Warning: tokenizer settings are not in the file");
    }

    @Test
    void aFieldIsMatchedWhateverItsCaseAndAMissingOneIsNamed() {
        Migration migration = ints(HEADER, DOCUMENT, TRIE, END).schema(Schema.fromJson("{\"fields\": {\"T\": {}}}"));
        assertThat(run(migration).best("hi").fields()).containsOnlyKeys("T");
        assertRefused(
                ints(HEADER, DOCUMENT, TRIE, END).schema(Schema.fromJson("{\"fields\": {\"title\": {}}}")),
                SchemaException.class,
                "the field 't', which the schema lacks");
    }

    @Test
    void aKeyTypeThatCannotBeToldIsAskedForAndAWrongOneIsCorrected() {
        byte[] file = bytes(HEADER, DOCUMENT, TRIE, END);
        assertRefused(Migrated.from(file), SchemaException.class, "int ('3') or uint ('6')", "--key-type");
        assertRefused(Migrated.from(file).keys(KeyFormat.GUID), SchemaException.class, "key type guid", "can with int");
    }

    @Test
    void anExistingIndexIsUntouched() {
        Migrated first = run(ints(HEADER, DOCUMENT, TRIE, END));
        assertThatThrownBy(() -> ints(HEADER, "00 000000", END).into(first.backend()))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("already holds an index");
        first.index().refresh();
        assertThat(first.keys("hi")).containsExactly("3");
    }

    @Test
    void dataAfterTheIndexIsLeftAlone() {
        Migrated migrated = run(ints(HEADER, DOCUMENT, TRIE, END, "010203"));
        assertThat(migrated.keys("hi")).containsExactly("3");
        assertThat(migrated.report().warnings()).anyMatch(line -> line.contains("the index ends at byte 34"));
    }

    @Test
    void aSurrogatePairMayBeSplitBetweenNodes() {
        Migrated migrated = run(ints(HEADER, DOCUMENT, "010001 bdb003 80bc03 000100", POSTING, END));
        assertThat(migrated.keys("\uD83D\uDE00")).containsExactly("3");
    }

    @Test
    void aWordWhoseOffsetRunsBackwardsStillMatchesButReportsNoLocation() {
        Migrated migrated = run(ints(
                HEADER,
                "01 00 06 01 010201 00",
                "000002",
                "41 000100 000101 01 00000901",
                "42 000100 000101 01 00010201",
                END));
        assertThat(migrated.best("\"a b\"").fields().get("t").locations()).containsExactly(new Location(0, 9, 1));
        assertThat(migrated.report().warnings()).anyMatch(line -> line.matches("words whose offsets run back.*: 1"));
    }

    @Test
    void aCaseSensitiveFieldIsPointedOut() {
        assertThat(run(ints(HEADER, DOCUMENT, "020100 4869", POSTING, END))
                        .report()
                        .warnings())
                .anyMatch(line -> line.startsWith("the field 't' was case sensitive"));
    }

    @Test
    void aDeepTrieNeedsNoStackAndItsTermIsCut() {
        Migrated migrated = run(ints(HEADER, DOCUMENT, "000001 41".repeat(200_000), "000100", POSTING, END));
        assertThat(migrated.keys("aaa*")).containsExactly("3");
        assertThat(migrated.report().warnings()).contains("terms that were cut to 10000 characters: 1");
        assertRefused(
                ints(HEADER, DOCUMENT, "000001 41".repeat(1_000_001), "000100", POSTING, END),
                StorageException.class,
                "a term is longer than 1000000");
    }

    @Test
    void damageIsRefusedWithItsPlaceAndCause() {
        assertDamaged("at byte 14: it promises 2147483647 documents", HEADER, "ffffffff07", TRIE, END);
        assertDamaged("promises 2147483647 locations", HEADER, DOCUMENT, "020100 4849 000101 ffffffff07", END);
        assertDamaged("more than 31 bits", HEADER, "ffffffffff01");
        assertDamaged("at byte 32: the file ends too early", HEADER, DOCUMENT, TRIE, "ffff");
        assertDamaged("the mark that ends an index is missing", HEADER, DOCUMENT, TRIE, "00000000");
        assertDamaged("field 2 is not in the file's list", HEADER, "01 00 06 01 020100 00", TRIE, END);
        assertDamaged("document 5, which the file does not list", HEADER, "00 020100 4849 05010101 00000002", END);
        assertDamaged("at byte 10: the document '3' should have 2 words", HEADER, "01 00 06 01 010200 00", TRIE, END);
        assertDamaged("a second document has the key '3'", HEADER, "02 00060000 01060000 000000", END);
        assertDamaged("a second document has the id 0", HEADER, "02 00060000 00080000 000000", END);
        assertDamaged("not in the years 1 to 9999", HEADER, "01 000600 21 ffffffffffffffff 000000", END);
        assertDamaged("must be finite", HEADER, "01 000600 41 000000000000f07f 000000", END);
    }

    @Test
    void otherFormatsAreRefused() {
        assertRefused(ints("4c490100 00000000"), StorageException.class, "LIFTI format 1", "formats 2 to 7");
        assertRefused(ints("4c490800 00"), StorageException.class, "LIFTI format 8");
        assertRefused(ints(""), StorageException.class, "the file is empty");
        assertRefused(ints("1f8b0800"), StorageException.class, "gzip");
        assertRefused(ints("4c495354 0a"), StorageException.class, "at byte 0: it is not an index of LIFTI, lunr");
    }

    @Test
    void objectTypesKeepTheirOwnRanges() {
        // Two types with two documents each: magnitudes 1 and 2, and 100 and 200.
        ByteWriter file = new ByteWriter().bytes(bytes(HEADER, "04"));
        double[] magnitudes = {1, 2, 100, 200};
        for (int id = 0; id < 4; id++) {
            file.uint8(id).uint8(2 * id).bytes(bytes("01 010100")).uint8(0x41 + id / 2);
            file.int64(Double.doubleToLongBits(magnitudes[id]));
        }
        file.bytes(bytes("020400 4849"));
        for (int id = 0; id < 4; id++) {
            file.uint8(id).bytes(bytes("01 01 01 00000002"));
        }
        file.bytes(bytes(END));
        Schema schema = Schema.fromJson("{\"magnitude\": {\"from\": \"rating\", \"multiplier\": 3}}");
        var hits = run(Migrated.from(file.copy(0, file.size()))
                        .keys(KeyFormat.INT)
                        .schema(schema))
                .index()
                .search("hi")
                .all();
        assertThat(hits.stream().limit(2).map(hit -> hit.key().toString())).containsExactlyInAnyOrder("1", "3");
        assertThat(hits.get(1).score())
                .isEqualTo(hits.get(0).score())
                .isEqualTo(3 * hits.get(3).score());
    }

    private static void assertDamaged(String message, String... hex) {
        assertRefused(ints(hex), StorageException.class, "LIFTI format 7", "at byte", message);
    }

    private static Migration ints(String... hex) {
        return Migrated.from(bytes(hex)).keys(KeyFormat.INT);
    }

    private static byte[] bytes(String... hex) {
        return HexFormat.of().parseHex(String.join("", hex).replace(" ", ""));
    }
}
