package dev.davit.migrate;

import static dev.davit.migrate.Migrated.assertRefused;
import static dev.davit.migrate.Migrated.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.result.Location;
import dev.davit.schema.Schema;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files in the JavaScript libraries' formats. A backtick stands for a double quote. */
class JsFileTest {
    private static final String MINISEARCH = """
            {`index`: [[`café`, {`0`: {`0`: 3, `1`: 1, `9`: 1}}], [`tea`, {`0`: {`1`: 2}}]],
             `documentIds`: {`0`: 7, `1`: 8, `2`: 9}, `fieldIds`: {`t`: 0}, `serializationVersion`: 2,
             `storedFields`: {`0`: {`t`: `Café`, `url`: `/tea`, `tags`: [`a`, 2, null], `by`: {`name`: `Al`}}}}""";

    private static final String MDBOOK = """
            {`doc_urls`: [`it's.html#top`], `search_options`: {`fields`: {`t`: {`boost`: 2}}},
             `index`: {`documentStore`: {`docs`: {`0`: {`id`: `0`, `t`: `It's \\`go\\` \\\\ go`}}}, `fields`: [`t`],
              `index`: {`t`: {`root`: {`df`: 0, `g`: {`o`: {`df`: 1, `docs`: {`0`: {`tf`: 1.4142135623730951}}}}}}},
              `pipeline`: [`trimmer`, `stopWordFilter`, `stemmer`], `ref`: `id`, `version`: `0.9.5`}}""";

    @Test
    void frequenciesKeysAndStoredTextArrive() {
        Migrated migrated = run(json(MINISEARCH));
        assertThat(migrated.index().size()).isEqualTo(3);
        assertThat(migrated.best("CAFÉ").key()).isEqualTo(7);
        assertThat(migrated.best("café").document().fields())
                .isEqualTo(Map.of(
                        "t", List.of("Café"),
                        "url", List.of("/tea"),
                        "tags", List.of("a", "2"),
                        "by", List.of("{\"name\":\"Al\"}")));
        assertThat(migrated.best("café").fields().get("t").locations()).isEmpty();
    }

    @Test
    void aFieldThatWasOnlyStoredStaysSoForNewDocuments() {
        Migrated migrated = run(json(MINISEARCH));
        migrated.index().add(Document.of(10).field("t", "Cake").field("url", "/tea"));
        assertThat(migrated.keys("tea")).containsExactly("8");
        assertThat(migrated.best("cake").document().fields()).containsEntry("url", List.of("/tea"));
    }

    @Test
    void whatNeedsMissingPositionsIsAClearError(@TempDir Path folder) {
        Migrated migrated = run(json(MINISEARCH));
        assertThat(migrated.report().missing()).anyMatch(line -> line.startsWith("word positions"));
        for (String query : List.of("\"café tea\"", "café ~ tea", "café > tea", "<<tea")) {
            assertThatThrownBy(() -> migrated.keys(query))
                    .isInstanceOf(QueryException.class)
                    .hasMessageContainingAll("positions", "'t'");
        }
        assertThatThrownBy(() -> LiftiExport.of(migrated.backend()).to(folder.resolve("out")))
                .hasMessageContaining("its field 't' has no word positions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anyUnicodeEncodingIsReadWithOrWithoutItsMark(String encoding) {
        for (String start : List.of("", "\uFEFF", "\r\n ", "\uFEFFvar index = ")) {
            byte[] file = (start + MINISEARCH.replace('`', '"')).getBytes(Charset.forName(encoding));
            assertThat(run(Migrated.from(file)).keys("café")).containsExactly("7", "8");
        }
    }

    @Test
    void bytesThatAreNotUnicodeAreNeverGuessedAt() {
        assertRefused(
                Migrated.from(MINISEARCH.replace('`', '"').getBytes(ISO_8859_1)),
                StorageException.class,
                "UTF-8 or UTF-16");
    }

    @Test
    void mdBookIsReadInEachOfItsWrappings() {
        String quoted = MDBOOK.replace("\\", "\\\\").replace("'", "\\'");
        for (String file : List.of(
                MDBOOK,
                "Object.assign(window.search, " + MDBOOK + ");",
                "window.search = JSON.parse('" + quoted + "');",
                "window.search = Object.assign(window.search, JSON.parse('" + quoted + "'));")) {
            Migrated migrated = run(json(file));
            assertThat(migrated.best("the going").document().fields())
                    .isEqualTo(Map.of("t", List.of("It's \"go\" \\ go"), "url", List.of("it's.html#top")));
            assertThat(migrated.report().schema().fields().get("t").boost()).isEqualTo(2);
            assertThat(migrated.index().snapshot().fields().get(0).totalLength())
                    .isEqualTo(2);
        }
    }

    @Test
    void aDeepElasticlunrTrieNeedsNoStack() {
        String deep = "`g`: {".repeat(50_000) + "`docs`: {`0`: {`tf`: 1}}" + "}".repeat(50_000);
        assertThat(run(json(MDBOOK.replace("`o`: {", deep + ", `o`: {"))).keys("ggg*"))
                .containsExactly("0");
        assertRefused(json("{`a`: " + "[".repeat(200_000)), StorageException.class, "at line 1", "nesting depth");
    }

    @Test
    void lunrOffsetsAloneServePhrases() {
        // "King of the hill fort"
        Migrated migrated = run(lunr("`stemmer`", at("king", 0), at("hill", 12), at("fort", 17)));
        migrated.index().add(Document.of("new").field("t", "King of the hill fort"));
        for (String query : List.of("\"king of the hill\"", "\"hill forts\"", "\"king of h*\"", "<<king fort>>")) {
            assertThat(migrated.keys(query)).as(query).containsExactly("a/1", "new");
        }
        assertThat(migrated.keys("\"king hill\" | \"fort hill\"")).isEmpty();
        assertThat(migrated.best("hill").fields().get("t").locations()).containsExactly(new Location(2, 12, 4));
    }

    @Test
    void aChangedLunrPipelineIsFollowed() {
        Migrated unstemmed = run(lunr("", at("the", 0), at("ships", 4)));
        assertThat(unstemmed.keys("the")).containsExactly("a/1");
        assertThat(unstemmed.keys("ships")).containsExactly("a/1");
        assertThat(run(lunr("`stemmer`", at("мир", 0))).keys("Мир,")).containsExactly("a/1");
        assertThat(run(lunr("`stemmer`", at("#tag", 0))).keys("#tag")).containsExactly("a/1");

        Migrated french = run(lunr("`stemmer-fr`", at("thé", 0)));
        assertThat(french.keys("Thé")).containsExactly("a/1");
        assertThat(french.report().warnings()).anyMatch(line -> line.contains("'stemmer-fr'"));
    }

    @Test
    void fuseTextIsAnalysedInItsOrder() {
        Migrated objects = run(json("""
                {`keys`: [{`id`: `a.b`, `weight`: 3}],
                 `records`: [{`$`: {`0`: [{`v`: `ship`, `i`: 1}, {`v`: `Old`, `i`: 0}]}, `i`: 4}]}"""));
        assertThat(objects.best("a.b=\"old ship\"").key()).isEqualTo(4);
        assertThat(objects.best("old").document().fields()).containsEntry("a.b", List.of("Old", "ship"));
        assertThat(objects.report().schema().fields().get("a.b").boost()).isEqualTo(3);

        Migrated strings = run(json("{`keys`: [], `records`: [{`v`: `Old ship`, `i`: 0, `n`: 0.7}]}"));
        strings.index().add(Document.of(1).text("New ship"));
        assertThat(strings.keys("ship")).containsExactly("0", "1");
    }

    @Test
    void flexSearchIsReadAcrossChunksWithItsTagsAndStore() {
        Migrated migrated = run(json("""
                {`a.b.1.map`: `[[\\`202\\`, [[1]]], [\\`4\\`, [null, [1]]]]`, `a.b.2.map`: [[`helo`, [[`k`]]]],
                 `1.reg`: `[1]`, `2.reg`: [`k`], `1.tag`: [[`kind`, [[`Big Cats`, [1]]]]], `1.ctx`: `[]`,
                 `1.doc`: [[1, {`kind`: `Big Cats`}]]}"""));
        assertThat(migrated.keys("2024 & kind=cats")).containsExactly("1");
        assertThat(migrated.keys("a.b=Hello")).containsExactly("k");
        assertThat(migrated.best("2024").document().fields()).containsEntry("kind", List.of("Big Cats"));
        assertThat(run(json("{`1.reg`: [5], `1.map`: [[`one`, [[5]]]]}"))
                        .best("one")
                        .key())
                .isEqualTo(5);
    }

    @Test
    void aSchemaAndAKeyTypeApply() {
        Migrated migrated =
                run(json(MINISEARCH).keys(KeyFormat.STRING).schema(schema("{`fields`: {`T`: {`boost`: 2}}}")));
        assertThat(migrated.best("café").key()).isEqualTo("7");
        assertThat(migrated.best("café").fields()).containsOnlyKeys("T");
        assertThat(migrated.best("café").score())
                .isEqualTo(2 * run(json(MINISEARCH)).best("café").score());
        assertRefused(json(MINISEARCH).schema(schema("{`fields`: {`u`: {}}}")), SchemaException.class, "field 't'");
        assertRefused(
                json(MINISEARCH).schema(schema("{`tokenizer`: {`stemming`: `english`}}")),
                SchemaException.class,
                "upper-case");
        assertRefused(json(MINISEARCH).keys(KeyFormat.GUID), SchemaException.class, "'7' is not of the type guid");
    }

    @Test
    void damageIsRefusedWithItsPlaceAndCause() {
        assertDamaged(MINISEARCH.substring(0, 100), "at line 2", "the text ends too early");
        assertDamaged(MINISEARCH + "{}", "at line 3", "expected nothing more");
        assertDamaged(MINISEARCH.replace("`0`: 3", "`0`: 2000000000"), "at line 1", "2000000000 is not plausible");
        assertDamaged(MINISEARCH.replace("`0`: 3", "`0`: `3`"), "MiniSearch format 2", "expected a whole number");
        assertDamaged(MINISEARCH.replace("`t`: 0", "`t`: 1"), "the field '0' is not in the file's list");
        assertDamaged(MINISEARCH.replace("`t`: 0", "`t`: 0, `T`: 1"), "differ only in case");
        assertDamaged(MINISEARCH.replace("Version`: 2", "Version`: 3"), "format 1 or 2, not 3");
        assertDamaged(MDBOOK.replace("1.4142135623730951", "1e300"), "not plausible");
        assertDamaged(MDBOOK.replace("{`0`: {`tf`", "{`1`: {`tf`"), "the document '1' is not in the file's list");
        assertDamaged("{`1.reg`: `[1,`}", "of the string '1.reg'", "ends too early");
        assertDamaged("{`id`: 1, `title`: `a record`}", "it is not an index of LIFTI, lunr 2");
        assertDamaged("[1, 2]", "it is not an index of");
    }

    private static void assertDamaged(String file, String... parts) {
        assertRefused(json(file), StorageException.class, parts);
    }

    private static Migration lunr(String pipeline, String... terms) {
        return json("{`fields`: [`t`], `fieldVectors`: [[`t/a/1`, []]], `pipeline`: [" + pipeline
                + "], `invertedIndex`: [" + String.join(", ", terms) + "]}");
    }

    private static String at(String term, int start) {
        return "[`" + term + "`, {`_index`: 0, `t`: {`a/1`: {`position`: [[" + start + ", " + term.length() + "]]}}}]";
    }

    private static Schema schema(String json) {
        return Schema.fromJson(json.replace('`', '"'));
    }

    private static Migration json(String file) {
        return Migrated.from(file.replace('`', '"').getBytes(UTF_8));
    }
}
