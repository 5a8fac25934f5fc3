package dev.davit.cli;

import dev.davit.cli.input.InputException;
import dev.davit.cli.output.Console;
import dev.davit.lucene.LuceneBackend;
import dev.davit.migrate.LiftiExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit export}. */
@Command(
        name = "export",
        description = "Write an index as a file that LIFTI reads.",
        footerHeading = "%nExample:%n",
        footer = "  davit export books.index books.dat --format lifti")
final class ExportCommand implements Subcommand {
    /** The formats that can be written. */
    enum Format {
        LIFTI
    }

    @Parameters(index = "0", paramLabel = "INDEX", description = "The index's folder.")
    Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "The file to write or replace.")
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "lifti, for LIFTI's format 7.")
    Format format = Format.LIFTI;

    @Option(
            names = "--key-type",
            paramLabel = "TYPE",
            description = "int, uint, string or guid. Default: the index's; for long keys int if all fit, else uint.")
    @Nullable
    OldKeyType keyType;

    @Override
    public int run(Console console) throws IOException {
        if (!Indexes.existsAt(folder)) {
            throw new InputException(folder.toString(), "there is no index here");
        }
        Path parent = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new UsageException(file + " is not an ordinary file; name the file to write");
        } else if (parent == null || !Files.isDirectory(parent)) {
            throw new InputException(file.toString(), "its folder does not exist");
        } else if (Files.isSameFile(parent, folder)) {
            throw new UsageException(file + " is inside the index, whose folder must hold nothing else");
        }
        LiftiExport export = LiftiExport.of(LuceneBackend.at(folder));
        MigrateCommand.print("Exported ", (keyType == null ? export : export.keys(keyType.format())).to(file), console);
        return Failures.DONE;
    }
}
