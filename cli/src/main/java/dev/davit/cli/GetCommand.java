package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.Snapshot;
import dev.davit.StoredDocument;
import dev.davit.cli.input.InputException;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.JsonLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code davit get}. */
@Command(
        name = "get",
        description = "Write the stored text and values of documents, as JSON.",
        footerHeading = "%nExample:%n",
        footer = "  davit get books.index 7 12")
final class GetCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "INDEX", description = "The index's folder.")
    Path folder = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "KEY", description = "The documents' keys.")
    List<String> keys = new ArrayList<>();

    @Override
    public boolean takesText() {
        return true;
    }

    @Override
    public int run(Console console) throws IOException {
        try (FullTextIndex<?> index = Indexes.open(folder)) {
            return print(index, console);
        }
    }

    private <K> int print(FullTextIndex<K> index, Console console) {
        Snapshot<K> snapshot = index.snapshot();
        int status = Failures.DONE;
        for (K key : Indexes.keysOf(index, keys)) {
            Optional<StoredDocument<K>> document = snapshot.get(key);
            if (document.isPresent()) {
                console.print(JsonLayout.of(document.get()));
            } else {
                console.note("no document has the key " + InputException.quote(String.valueOf(key)));
                status = Failures.FAILED;
            }
        }
        return status;
    }
}
