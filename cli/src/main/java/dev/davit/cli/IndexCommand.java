package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.cli.load.LoadOptions;
import dev.davit.cli.load.Loader;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Text;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit index}. */
@Command(
        name = "index",
        description = "Create or update an index. A known key is replaced. All or nothing.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  davit index books.index books.jsonl --schema schema.json",
            "  davit index notes.index notes/",
            "  davit index shop.index export.csv --key sku --encoding windows-1252"
        })
final class IndexCommand implements Subcommand {
    static final int MAX_THREADS = 256;

    @Parameters(index = "0", paramLabel = "INDEX", description = "The index's folder.")
    Path folder = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "JSON lines, JSON, CSV or TSV, gzipped or not; a folder of text, Markdown and HTML files;"
                    + " or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--append", description = "Add each record's text and values to the document with its key.")
    boolean append;

    @Mixin
    LoadOptions options = new LoadOptions();

    @Override
    public int run(Console console) throws IOException {
        UsageException.requireRange("--threads", options.threads(), 1, MAX_THREADS);
        Loader.Summary summary = Indexes.existsAt(folder) ? update(console) : create(console);
        console.print("Indexed " + Text.count(summary.indexed(), "document")
                + (summary.replaced() == 0
                        ? ""
                        : (append ? ", appending to " : ", replacing ") + Text.count(summary.replaced(), "earlier one"))
                + (summary.skipped() == 0 ? "" : "; skipped " + Text.count(summary.skipped(), "bad record"))
                + "\n");
        return Failures.DONE;
    }

    private Loader.Summary load(Loader loader, FullTextIndex<?> index) {
        return append ? loader.appendTo(index) : loader.into(index);
    }

    private Loader.Summary update(Console console) throws IOException {
        try (FullTextIndex<?> index = Indexes.open(folder, options, console);
                Loader loader = new Loader(files, index.snapshot().schema(), options, console)) {
            return load(loader, index);
        }
    }

    private Loader.Summary create(Console console) throws IOException {
        Schema schema = options.schemaOr(Schema.empty(), console.in());
        try (NewIndex place = new NewIndex(folder);
                Loader loader = new Loader(files, schema, options, console)) {
            Loader.Summary summary;
            try (FullTextIndex<?> index = FullTextIndex.builder(loader.keyType())
                    .schema(schema)
                    .backend(place.backend())
                    .build()) {
                summary = load(loader, index);
            }
            place.publish();
            return summary;
        }
    }
}
