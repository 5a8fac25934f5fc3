package dev.davit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexTest {
    @TempDir
    Path folder;

    Path index;

    @BeforeEach
    void placeIndex() {
        index = folder.resolve("new/index");
    }

    @Test
    void addsReplacesAndRemoves() {
        assertThat(add("{'id':1,'t':'ship'}\n{'id':-2,'t':'ship'}").ok()).isEqualTo("Indexed 2 documents\n");
        assertThat(add("{'id':1,'t':'raft'}\n{'id':3,'t':'ship'}").ok())
                .isEqualTo("Indexed 2 documents, replacing 1 earlier one\n");
        assertThat(keys("ship")).containsExactly("-2", "3");
        Run removal = Run.davit("remove", index, -2, 99, -2);
        assertThat(removal.ok()).isEqualTo("Removed 1 document\n");
        assertThat(removal.err()).contains("'99'");
        Run.davit("remove", index, 3, "x").failed(2, "long keys", "'x'");
        assertThat(keys("ship")).containsExactly("3");
    }

    @Test
    void aBadRecordChangesNothing() {
        add("{'id':1,'t':'ship'}").ok();
        add("{'id':2,'t':'ship'}\n\n{'id':3,'t':").failed(1, "standard input, line 3");
        assertThat(keys("ship")).containsExactly("1");
    }

    @Test
    void aFailedFirstRunLeavesNothing() throws IOException {
        add("{'id':1,'t':'ship'}\n[]").failed(1, "line 2", "object");
        assertThat(folder).isEmptyDirectory();
        Files.createDirectories(index);
        add("{'id':1,'t':'ship'}\n{'t':'ship'}").failed(1, "line 2", "no key 'id'");
        assertThat(index).isEmptyDirectory();
    }

    @Test
    void aRefusedDocumentIsPlacedAlsoFarIntoTheInput() {
        String good = IntStream.range(0, 12_000)
                .mapToObj(i -> "{'id':" + i + ",'t':'ship'}\n")
                .collect(Collectors.joining());
        add(good + "{'id':-1,'_davit.x':'a'}\n{'id':-2}", "--threads", 2).failed(1, "line 12001", "reserved");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void skipsBadRecordsOnRequest() {
        Run run = add(
                "{'id':1,'t\n{'id':2,'t':'ship'}\n{'id':3,'_davit.x':'a'}\n{'t':'ship'}\n{'id':5,'t':'ship'}",
                "--skip-bad");
        assertThat(run.ok()).isEqualTo("Indexed 2 documents; skipped 3 bad records\n");
        assertThat(run.err()).contains("line 1", "line 3", "line 4");
        assertThat(keys("ship")).containsExactly("2", "5");
    }

    @Test
    void otherCommandsCreateNothing() {
        Run.davit("remove", index, 1).failed(1, "no index");
        Run.davit("info", index).failed(1, "no index");
        Run.davit("search", index, "ship").failed(1, "no such file");
        Run.davit("remove", folder, 1).failed(1, "no index");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void locksLeftByAnEarlierRunAreNoObstacle() throws IOException {
        Run.write(index, "davit.lock", "");
        Run.write(index, "write.lock", "");
        add("{'id':1,'t':'ship'}").ok();
        assertThat(keys("ship")).containsExactly("1");
    }

    @Test
    void aSecondWriterIsRefused() {
        add("{'id':1,'t':'ship'}").ok();
        try (FullTextIndex<Long> writer = FullTextIndex.builder(Keys.LONG)
                .backend(LuceneBackend.at(index))
                .build()) {
            writer.add(2L, "ship");
            add("{'id':3,'t':'ship'}").failed(1, "writ");
            assertThat(keys("ship")).containsExactly("1", "2");
        }
    }

    @Test
    void leavesOtherFilesAlone() throws IOException {
        Path mine = Run.write(index, "_0.txt", "mine");
        add("{'id':1}").failed(1, "other files");
        Run.davit("index", mine, index).failed(2, "order of the arguments");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void keysOfTwoJsonTypesNeedAnOption() {
        String mixed = "{'id':7,'t':'ship'}\n{'id':'a','t':'ship'}";
        add(mixed).failed(1, "line 2", "--key-type string");
        add("{'id':'7'}\n{'id':7}").failed(1, "line 2", "--key-type string");
        add(mixed, "--key-type", "string").ok();
        assertThat(keys("ship")).containsExactly("\"7\"", "\"a\"");
        add(mixed, "--key-type", "long").failed(1, "cannot change");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "1e999999999", "99999999999999999999", "true", "[1,2]", "'007'", "''"})
    void refusesAKeyThatWouldBecomeAnother(String key) {
        add("{'id':7}").ok();
        add("{'id':" + key + "}").failed(1, "line 1");
    }

    @Test
    void numbersRunOnThroughFilesAndNeverOverwrite() throws IOException {
        Path file = Run.write(folder, "a.jsonl", "{\"t\":\"ship\"}\n");
        Run.davit("index", index, file, file).ok();
        Run.davit("index", index, file).failed(1, "--first-number");
        Run.davit("index", index, file, "--first-number", 3).ok();
        assertThat(keys("ship")).containsExactly("1", "2", "3");
    }

    @Test
    void updatesIndexesMadeInJava() {
        FullTextIndex.builder(Keys.UUID)
                .backend(LuceneBackend.at(index))
                .build()
                .close();
        String key = "0a1b2c3d-0000-4000-8000-00000000000f";
        add("{'id':'" + key.toUpperCase(Locale.ROOT) + "','t':'ship'}").ok();
        assertThat(keys("ship")).containsExactly('"' + key + '"');
        assertThat(Run.davit("remove", index, key).ok()).contains("Removed 1");

        index = folder.resolve("ints");
        FullTextIndex.builder(Keys.INT).backend(LuceneBackend.at(index)).build().close();
        add("{'id':3000000000}").failed(1, "int keys");
        add("{'id':3,'t':'ship'}").ok();
        assertThat(keys("ship")).containsExactly("3");
    }

    @Test
    void flattensEveryTextMember() {
        add("{'ID':1,'year':1851,'by':[{'name':'ann'},{'name':'bo'}],'a':{'b':'deep'},'none':null}")
                .ok();
        assertThat(keys("[by.name]=bo [a.b]=deep")).containsExactly("1");
        assertThat(keys("1851 | 1")).isEmpty();
        assertThat(Run.davit("info", index).ok())
                .contains("Documents  1", "by.name", "Format     " + LuceneBackend.format());
        assertThat(Run.davit("info", index, "--json").ok()).startsWith("{\"documents\":1,\"keyType\":\"long\"");
    }

    @Test
    void followsTheStoredSchema() throws IOException {
        Path schema = Run.write(
                folder,
                "s.json",
                "{'key':'sku','fields':{'title':{}},'dynamicFields':{'attrs':{'prefix':'a_'}}}".replace('\'', '"'));
        add("{'sku':'x','TITLE':1984,'other':'hidden'}", "--schema", schema).ok();
        add("{'sku':'y','Attrs':{'size':42}}").ok();
        assertThat(keys("title=1984 | a_size=42")).containsExactly("\"x\"", "\"y\"");
        assertThat(keys("hidden")).isEmpty();
        add("{'sku':'z','attrs':'red'}").failed(1, "must be an object");
        add("{'sku':'z','title':{'en':'red'}}").failed(1, "title.en");
        add("{'sku':'z'}", "--schema", Run.write(folder, "t.json", "{\"fields\":{\"name\":{}}}"))
                .failed(1, "'title'");
        add("{'sku':'z'}", "--schema", Run.write(folder, "u.json", "{\"feilds\":{}}"))
                .failed(1, "u.json", "feilds");
    }

    private Run add(String json, Object... options) {
        return Run.piped(
                json.replace('\'', '"').getBytes(UTF_8),
                Stream.concat(Stream.of("index", index, "-"), Stream.of(options))
                        .toArray());
    }

    private List<String> keys(String query) {
        return Run.davit("search", index, query, "--json").keys();
    }
}
