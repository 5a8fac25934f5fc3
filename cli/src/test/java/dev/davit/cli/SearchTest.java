package dev.davit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    @TempDir
    Path folder;

    Path documents;

    @BeforeEach
    void writeDocuments() throws IOException {
        documents = Run.write(folder, "d.jsonl", """
                {"id": 1, "body": "ship"}
                {"id": 2, "body": "old ship"}
                {"id": 3, "body": ["Große Brücke", "a very old ship"]}
                """);
    }

    @Test
    void suggestionsComeAsLinesOrJsonOnEachBackend() {
        byte[] documents = "{\"t\": \"white whale\"}".getBytes(UTF_8);
        for (String backend : List.of("lucene", "memory")) {
            assertThat(Run.piped(documents, "suggest", "-", "-ship wha", "--backend", backend, "--json")
                            .ok())
                    .isEqualTo("{\"completions\":[{\"text\":\"-ship whale\",\"hits\":1}]}\n");
            assertThat(Run.piped(documents, "suggest", "-", "whael", "--backend", backend)
                            .ok())
                    .isEqualTo("Did you mean: whale\n");
        }
        assertThat(Run.piped(documents, "search", "-", "whael > white").ok()).isEqualTo("No hits\n");
    }

    @Test
    void pagesAndBriefs() {
        assertThat(search("ship", "--offset", 1, "--limit", 1).ok())
                .startsWith("3 hits, showing 2 to 2\n\n2. 2  score");
        assertThat(search("ship", "--limit", 1, "--brief", "--json").ok())
                .matches("\\{\"micros\":0,\"hits\":\\[\\{\"key\":1,\"score\":[\\d.]+}]}\n");
        assertThat(search("ship", "--all", "--offset", 1, "--json").keys()).containsExactly("2", "3");
        assertThat(search("whale").ok()).isEqualTo("No hits\n");
    }

    @Test
    void marksMatchesAcrossValues() {
        assertThat(search("brucke very").ok()).contains("body: Große [Brücke] | a [very] old ship\n");
        assertThat(search("brücke", "--json").ok()).contains("\"locations\":[[1,6,6]]");
    }

    @Test
    void cutsLongTextAroundTheMatches() throws IOException {
        documents = Run.write(folder, "long.txt", "ship " + "wave ".repeat(99) + "ship aground " + "wave ".repeat(99));
        assertThat(search("ship aground").ok())
                .containsPattern("body: \\.{3} (wave )+\\[ship] \\[aground]( wave)+ \\.{3}\n");
    }

    @Test
    void anIndexAnswersAlikeOnBothBackends() {
        Path index = folder.resolve("index");
        Run.davit("index", index, documents).ok();
        assertThat(Run.davit("search", index, "old").ok())
                .contains("body: 1 word matched")
                .isEqualTo(
                        Run.davit("search", index, "old", "--backend", "memory").ok());
        assertThat(Run.davit("search", index, "old", "--plan").ok()).contains("Lucene query");
        assertThat(Run.davit("search", index, "old", "--plan", "--backend", "memory")
                        .ok())
                .doesNotContain("Lucene query");
    }

    @Test
    void showsPlansAndExplanations() {
        assertThat(search("old ship", "--plan-format", "dot").ok()).startsWith("digraph");
        assertThat(search("old ship", "--plan-format", "json").ok()).startsWith("{\"kind\":\"Intersect\"");
        assertThat(search("old ship", "--plan", "--json").ok()).contains("\"plan\":{\"kind\":\"Intersect\"");
        assertThat(search("very", "--explain", "--json").ok()).contains("\"explanation\":{\"value\":");
        assertThat(search("very", "--explain").ok())
                .startsWith(search("very").ok())
                .containsPattern("\n {7}\\d");
    }

    @Test
    void aRunOfQueriesGoesOnAfterErrors() {
        String queries =
                "{\"query\":\"(\"}\r\n\r\nship\r\n{\"note\":{\"query\":1},\"query\":\"brücke\"}\r\n{\"query\":{\"very\": [\"old\"]}}";
        Run run = Run.piped(queries.getBytes(StandardCharsets.UTF_16), "search", documents, "--queries", "-", "--json");
        assertThat(run.err()).isEmpty();
        List<String> lines = run.ok().lines().toList();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0)).startsWith("{\"error\":");
        assertThat(lines.get(1)).startsWith("{\"error\":").contains("line 3");
        assertThat(lines.get(2)).startsWith("{\"total\":1,");
    }

    @Test
    void anObjectIsPassedAsItsText() {
        byte[] line = "{\"query\": {\"a\": [1, \"}\"]}, \"b\": 2}".getBytes(UTF_8);
        assertThat(Run.piped(line, "search", documents, "--queries", "-", "--syntax", "simple")
                        .ok())
                .startsWith("== {\"a\": [1, \"}\"]}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-very", "--very", "@very", "-old very"})
    void textThatLooksLikeAnOptionIsAQuery(String query) {
        assertThat(search(query, "--json").keys()).containsExactly("3");
    }

    @Test
    void theCaretAllowsForWideCharactersAndLongQueries() {
        Run wide = search("图书 (a");
        wide.failed(2, "\n" + " ".repeat("davit: bad query: ".length() + 5) + "^ ");
        List<String> lines = search("word ".repeat(200) + "(a").err().lines().toList();
        assertThat(lines.get(1).indexOf('^'))
                .isEqualTo(lines.get(0).indexOf('('))
                .isLessThan(70);
    }

    @Test
    void wrongUsageHasStatusTwo() {
        Run.davit().failed(2, "name a command");
        Run.davit("serch").failed(2, "did you mean search?");
        search().failed(2, "one query");
        search("ship", "--limt", 3).failed(2, "'--limt'");
        search("ship", "--limit", -1).failed(2, "--limit");
        search("ship", "--threads", 0).failed(2, "--threads");
        search("ship", "--syntax", "morse").failed(2, "'morse'", "simple");
        search("ship", "--encoding", "morse").failed(2, "'morse'");
    }

    @Test
    void stopsAtTheTimeLimit() {
        search("?9,9?shipwrecked | ".repeat(3000) + "ship", "--time-limit", 1).failed(1, "limit of 1 ms");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() throws IOException {
        documents = Run.write(
                folder, "c.jsonl", "{\"id\":\"\\u001b[2J\\u009b\",\"f\\u0007\":\"\\u001b[31m ship\\r\\u202e\"}");
        for (String option : List.of("--explain", "--plan", "--json", "--brief")) {
            assertThat(search("ship", option).ok())
                    .contains("[2J")
                    .doesNotContainPattern("[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u202e]");
        }
    }

    @Test
    void coloursOnlyWhenAsked() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run.into(out, true, new byte[0], "search", documents, "very").ok();
        assertThat(out.toString(UTF_8)).contains("a \033[1;31mvery\033[0m old");
    }

    @Test
    void failuresOfTheProcessAreOneLine() {
        failingOutput(new IOException("No space left on device")).failed(1, "No space left");
        failingOutput(new OutOfMemoryError()).failed(1, "out of memory", "-Xmx");
        assertThat(failingOutput(new IOException("Broken pipe"))).isEqualTo(new Run(1, "", ""));
    }

    @Test
    void describesItself() {
        assertThat(Run.davit("--version").ok()).matches("davit \\d.*, index format \\d+\n");
        assertThat(Run.davit("index", "--help").ok()).contains("--skip-bad", "Examples:");
        assertThat(Run.davit("completion").ok()).contains("complete -F", "--plan-format");
    }

    private Run failingOutput(Throwable failure) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                if (failure instanceof IOException io) {
                    throw io;
                }
                throw (Error) failure;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        return Run.into(out, false, new byte[0], "search", documents, "ship");
    }

    private Run search(Object... arguments) {
        return Run.davit(Stream.concat(Stream.of("search", documents), Stream.of(arguments))
                .toArray());
    }
}
