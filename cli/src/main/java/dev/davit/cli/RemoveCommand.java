package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.cli.input.InputException;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code davit remove}. */
@Command(
        name = "remove",
        description = "Remove documents from an index.",
        footerHeading = "%nExample:%n",
        footer = "  davit remove books.index 7 12")
final class RemoveCommand implements Subcommand {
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
            console.print("Removed " + Text.count(remove(index, console), "document") + "\n");
        }
        return Failures.DONE;
    }

    private <K> int remove(FullTextIndex<K> index, Console console) {
        List<K> wanted = Indexes.keysOf(index, keys);
        List<K> absent = new ArrayList<>();
        index.batch(batch -> wanted.forEach(key -> {
            if (index.contains(key)) {
                batch.remove(key);
            } else {
                absent.add(key);
            }
        }));
        absent.forEach(key -> console.note("no document has the key " + InputException.quote(String.valueOf(key))));
        return wanted.size() - absent.size();
    }
}
