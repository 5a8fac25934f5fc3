package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.cli.input.InputException;
import dev.davit.cli.load.KeyRules;
import dev.davit.cli.load.LoadOptions;
import dev.davit.cli.output.Console;
import dev.davit.lucene.LuceneBackend;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Opens stored indexes, and never creates one. */
final class Indexes {
    private Indexes() {}

    /** Tells whether a folder has a Lucene commit. */
    static boolean existsAt(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.anyMatch(Indexes::isCommit);
        }
    }

    /** Reads the distinct keys among a command's arguments. */
    static <K> List<K> keysOf(FullTextIndex<K> index, List<String> arguments) {
        try {
            return arguments.stream()
                    .map(key -> KeyRules.decode(index.keys(), key))
                    .distinct()
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    static boolean isCommit(Path file) {
        return String.valueOf(file.getFileName()).matches("segments_[0-9a-z]+");
    }

    static FullTextIndex<?> open(Path folder) throws IOException {
        if (!existsAt(folder)) {
            throw new InputException(folder.toString(), "there is no index here; 'davit index' makes one");
        }
        return FullTextIndex.open(LuceneBackend.at(folder));
    }

    /** Opens an index under the schema that the options give, which is stored only by a write. */
    static FullTextIndex<?> open(Path folder, LoadOptions options, Console console) throws IOException {
        FullTextIndex<?> stored = open(folder);
        Schema schema;
        try {
            schema = options.schemaOr(stored.snapshot().schema(), console.in());
        } catch (RuntimeException e) {
            stored.close();
            throw e;
        }
        if (schema.equals(stored.snapshot().schema())) {
            return stored;
        }
        try (stored) {
            return FullTextIndex.builder(stored.keys())
                    .schema(schema)
                    .backend(LuceneBackend.at(folder))
                    .build();
        }
    }
}
