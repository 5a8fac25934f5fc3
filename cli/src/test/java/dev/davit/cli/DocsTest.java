package dev.davit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs the commands in the manual and compares what they print. */
class DocsTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    static List<String> pagesWithCommands() throws IOException {
        List<String> pages = new ArrayList<>(List.of("README.md"));
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md") && Files.readString(file).contains("\n$ ./davit ")) {
                    pages.add("docs/" + file.getFileName());
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsPrintWhatThePageShows(String page) throws IOException {
        List<String> examples = blocks(page, "console").stream()
                .flatMap(block -> Pattern.compile("(?m)^\\$ \\./davit ")
                        .splitAsStream(block)
                        .skip(1))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String[] commandAndOutput = example.split("\n", 2);
            Run run = Run.davit(arguments(commandAndOutput[0]));
            assertThat(comparable(run.out() + run.err()))
                    .as(commandAndOutput[0])
                    .isEqualTo(comparable(commandAndOutput[1]));
        }
    }

    @Test
    void theSchemaShownIsValid() throws IOException {
        Schema schema = Schema.fromJson(blocks("docs/schema.md", "json").get(0));
        assertThat(schema.fields()).containsOnlyKeys("title", "body", "author.name");
        assertThat(schema.scoring()).isEqualTo(Schema.empty().scoring());
    }

    @Test
    void everySearchOptionIsDescribed() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/command-line.md"))
                + Files.readString(ROOT.resolve("docs/files.md"));
        assertThat(new CommandLine(new SearchCommand())
                        .getCommandSpec()
                        .optionsMap()
                        .keySet())
                .isNotEmpty()
                .allSatisfy(option -> assertThat(page).contains("`" + option));
    }

    private static String comparable(String output) {
        return Run.withoutTimes(output).replaceAll("(\\.\\d{4})\\d+", "$1");
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private Object[] arguments(String command) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.startsWith("examples/")
                        ? ROOT.resolve(word)
                        : word.endsWith(".index") ? folder.resolve(word) : word)
                .toArray();
    }
}
