package dev.davit.cli;

import static dev.davit.cli.Run.davit;
import static dev.davit.cli.Run.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateTest {
    private static final String LUNR = """
            {"version": "2.3.9", "fields": ["title"], "fieldVectors": [["title/1", []]], "pipeline": ["stemmer"],
             "invertedIndex": [["railway", {"_index": 0, "title": {"1": {}}}]]}""";

    @TempDir
    Path folder;

    private Path first;
    private Path second;
    private Path file;

    @BeforeEach
    void indexTwoDocuments() throws IOException {
        first = folder.resolve("first");
        second = folder.resolve("second");
        file = folder.resolve("old.dat");
        String documents = "{\"id\": 1, \"title\": \"An old ship\"}\n{\"id\": 2, \"title\": \"Ship to ship\"}";
        davit("index", first, write(folder, "documents.jsonl", documents)).ok();
    }

    @Test
    void exportThenMigrateGivesTheSameResults() {
        assertThat(davit("export", first, file, "--format", "lifti").ok())
                .startsWith("Exported LIFTI format 7: 2 documents with int keys\n");
        davit("migrate", file, second).failed(1, "int ('1', '2') or uint ('2', '4')", "--key-type");
        assertThat(davit("migrate", file, second, "--key-type", "int").ok())
                .startsWith("Migrated LIFTI format 7: 2 documents with int keys\nFields: title\nArrived: ")
                .contains("Not in the file: ", "tokenizer settings are not in the file");
        assertThat(davit("search", second, "ship", "--json").ok())
                .isEqualTo(davit("search", first, "ship", "--json").ok());
    }

    @Test
    void aMigratedIndexIsAnOrdinaryOne() throws IOException {
        Run.piped(LUNR.getBytes(UTF_8), "migrate", "-", second).ok();
        davit("index", second, write(folder, "more.jsonl", "{\"id\": 2, \"title\": \"Railways\"}"))
                .ok();
        assertThat(davit("search", second, "railways", "--json").keys()).containsExactly("\"1\"", "\"2\"");
        davit("remove", second, 1).ok();
        assertThat(davit("search", second, "railway", "--json").keys()).containsExactly("\"2\"");
        davit("search", second, "\"railway railway\"").failed(2, "positions");
        davit("export", second, file).failed(1, "'title' has no word positions");
        assertThat(file).doesNotExist();
    }

    @Test
    void aFailureLeavesNoIndexAndTouchesNone() throws IOException {
        davit("export", first, file, "--key-type", "string").ok();
        davit("migrate", file, first).failed(1, "there is an index here already");
        assertThat(davit("search", first, "ship", "--json").keys()).containsExactly("1", "2");

        Path schema = write(folder, "schema.json", "{\"fields\": {\"name\": {}}}");
        davit("migrate", file, second, "--schema", schema).failed(1, "the field 'title'");
        write(folder, "schema.json", "{\"tokenizer\": {\"stemming\": \"elvish\"}}");
        davit("migrate", file, second, "--schema", schema).failed(1, "schema.json", "'elvish'");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        davit("migrate", file, second, "--key-type", "string").failed(1, "old.dat", "at byte");
        davit("migrate", folder.resolve("absent"), second).failed(1, "absent");
        davit("migrate", first, second).failed(1, "is a folder");
        davit("migrate", file, second, "--key-type", "float").failed(2, "--key-type");
        assertThat(second).doesNotExist();
    }

    @Test
    void anExportGoesOnlyToAnOrdinaryFileOutsideTheIndex() {
        davit("export", second, file).failed(1, "there is no index here");
        davit("export", first, folder).failed(2, "not an ordinary file");
        davit("export", first, first.resolve("old.dat")).failed(2, "inside the index");
        davit("export", first, second.resolve("old.dat")).failed(1, "its folder does not exist");
        davit("export", first, file, "--format", "lunr").failed(2, "--format");
        davit("export", first, file, "--key-type", "guid").failed(1, "is not of the type guid");
    }
}
