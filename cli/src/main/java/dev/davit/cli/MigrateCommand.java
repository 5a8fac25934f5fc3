package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.ReadOptions;
import dev.davit.cli.input.TextFile;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Text;
import dev.davit.error.SchemaException;
import dev.davit.migrate.Migration;
import dev.davit.migrate.MigrationReport;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit migrate}. */
@Command(
        name = "migrate",
        description =
                "Make an index from a file of LIFTI, lunr, elasticlunr, mdBook, MiniSearch, Fuse.js or FlexSearch.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  davit migrate books.dat books.index --schema schema.json --key-type int",
            "  davit migrate book/searchindex.js book.index"
        })
final class MigrateCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The other library's file, or - for standard input.")
    Path old = Path.of("");

    @Parameters(index = "1", paramLabel = "INDEX", description = "A new or empty folder for the index.")
    Path folder = Path.of("");

    @Option(names = "--schema", paramLabel = "FILE", description = "The settings that the file lacks, as JSON.")
    @Nullable
    Path schema;

    @Option(
            names = "--key-type",
            paramLabel = "TYPE",
            description = "int, uint, string or guid. Default: the one that fits the file.")
    @Nullable
    OldKeyType keyType;

    @Override
    public int run(Console console) throws IOException {
        if (Indexes.existsAt(folder)) {
            throw new InputException(
                    folder.toString(), "there is an index here already; choose a new folder, or delete that index");
        }
        Migration migration = old.equals(TextFile.STANDARD_INPUT) ? Migration.of(console.in()) : Migration.of(old);
        if (schema != null) {
            migration = migration.schema(readSchema(schema, console));
        }
        if (keyType != null) {
            migration = migration.keys(keyType.format());
        }
        try (NewIndex index = new NewIndex(folder)) {
            MigrationReport report = migration.into(index.backend());
            index.publish();
            print("Migrated ", report, console);
        }
        return Failures.DONE;
    }

    /** A report quotes names from the file, which must not reach the terminal raw. */
    static void print(String verb, MigrationReport report, Console console) {
        (verb + report).lines().forEach(line -> console.print(Text.line(line) + "\n"));
    }

    private static Schema readSchema(Path path, Console console) {
        try (TextFile file = TextFile.open(path, console.in(), new ReadOptions())) {
            Schema schema = Schema.fromJson(file.readAll());
            // A migration analyses no text, so it would not notice that the index could never be opened here.
            FullTextIndex.builder(Keys.STRING).schema(schema).build().close();
            return schema;
        } catch (SchemaException e) {
            throw new InputException(
                    path.toString(), String.valueOf(e.getMessage()).replaceFirst("^schema: ", ""));
        }
    }
}
