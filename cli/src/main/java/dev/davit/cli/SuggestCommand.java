package dev.davit.cli;

import dev.davit.cli.output.Console;
import dev.davit.cli.output.JsonLayout;
import dev.davit.cli.output.Suggestions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit suggest}. */
@Command(
        name = "suggest",
        description = "Complete the last word of some text, or else correct its spelling.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  davit suggest books.index 'white wh'", "  davit suggest books.csv 'whael' --json"})
final class SuggestCommand implements Subcommand {
    @Parameters(index = "1", paramLabel = "TEXT", description = "What was typed, as one argument.")
    String text = "";

    @Option(names = "--limit", paramLabel = "N", description = "Show at most N completions. Default: 10.")
    int limit = 10;

    @Option(names = "--json", description = "Write one line of JSON.")
    boolean json;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public boolean takesText() {
        return true;
    }

    @Override
    public int run(Console console) throws IOException {
        UsageException.requireRange("--limit", limit, 1, Integer.MAX_VALUE);
        try (Corpus corpus = source.open(source.path, false, console)) {
            Suggestions suggestions = Suggestions.of(corpus.index().snapshot()::suggester, text, limit);
            console.print(json ? JsonLayout.line(suggestions::write) : suggestions.lines());
            return Failures.DONE;
        }
    }
}
