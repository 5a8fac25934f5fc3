package dev.davit.cli;

import static dev.davit.cli.Run.davit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeTest {
    private static final String SCHEMA = "../examples/analysis.json";

    @TempDir
    Path folder;

    @Test
    void jsonHasTheLocations() {
        assertThat(davit("analyze", "-Große 7", "--json").ok())
                .isEqualTo(
                        "{'stages':[{'name':'tokenize','tokens':[{'term':'GROSSE','location':[0,1,5]},{'term':'7','location':[1,7,1]}]}]}\n"
                                .replace('\'', '"'));
    }

    @Test
    void anIndexKeepsItsAnalysis() throws IOException {
        Path index = folder.resolve("index");
        Path records = Run.write(folder, "a.jsonl", "{\"id\": 1, \"french\": \"mangées\", \"name\": \"Mayer\"}");
        davit("index", index, records, "--schema", SCHEMA).ok();
        assertThat(davit("search", index, "manger mair", "--json").keys()).containsExactly("1");
        assertThat(davit("analyze", "New\u001B York", "--index", index, "--field", "CITY")
                        .ok())
                .isEqualTo("tokenize  0:NEW YORK\n");
    }

    @Test
    void mistakesAreNamed() {
        davit("analyze", "x", "--schema", SCHEMA, "--field", "bdy").failed(2, "did you mean 'body'");
        davit("analyze", "x", "--schema", SCHEMA, "--index", folder).failed(2, "not both");
        davit("analyze", "x", "--index", folder).failed(1, "no index");
    }
}
