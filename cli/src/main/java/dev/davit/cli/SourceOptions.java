package dev.davit.cli;

import dev.davit.cli.load.LoadOptions;
import dev.davit.cli.output.Console;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument and the options of every command that searches either an index or documents. */
final class SourceOptions {
    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "An index, a documents file, a folder of pages, or - for standard input.")
    Path path = Path.of("");

    @Option(names = "--backend", paramLabel = "NAME", description = "lucene or memory. Default: lucene.")
    Corpus.Engine engine = Corpus.Engine.LUCENE;

    @Mixin
    LoadOptions loading = new LoadOptions();

    /** Opens the source, or another one with the same options. */
    Corpus open(Path source, boolean keepsText, Console console) throws IOException {
        UsageException.requireRange("--threads", loading.threads(), 1, IndexCommand.MAX_THREADS);
        return Corpus.open(source, engine, loading, keepsText, console);
    }
}
