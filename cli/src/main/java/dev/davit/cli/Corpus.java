package dev.davit.cli;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.cli.load.LoadOptions;
import dev.davit.cli.load.Loader;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Text;
import dev.davit.lucene.LuceneBackend;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a search runs on: a stored index, a copy of one in memory, or documents that were indexed for this run. */
record Corpus(FullTextIndex<?> index) implements AutoCloseable {
    enum Engine {
        LUCENE,
        MEMORY
    }

    /** Opens a source. The text of documents that are indexed now is all stored if {@code keepsText} is set. */
    static Corpus open(Path source, Engine engine, LoadOptions options, boolean keepsText, Console console)
            throws IOException {
        if (!Indexes.existsAt(source)) {
            return load(source, engine, options, keepsText, console);
        }
        FullTextIndex<?> stored = Indexes.open(source, options, console);
        if (engine == Engine.LUCENE) {
            return new Corpus(stored);
        }
        try (stored) {
            return new Corpus(FullTextIndex.open(stored.snapshot().copyTo(Backend.memory())));
        }
    }

    @Override
    public void close() {
        index.close();
    }

    private static Corpus load(Path source, Engine engine, LoadOptions options, boolean keepsText, Console console) {
        Schema schema = options.schemaOr(Schema.empty(), console.in());
        try (Loader loader = new Loader(List.of(source), schema, options, console)) {
            FullTextIndex<?> index = FullTextIndex.builder(loader.keyType())
                    .schema(keepsText ? schema.withAllStored(true) : schema)
                    .backend(engine == Engine.LUCENE ? LuceneBackend.inMemory() : Backend.memory())
                    .build();
            try {
                long replaced = loader.into(index).replaced();
                if (replaced > 0) {
                    console.note(Text.count(replaced, "record") + " gave way to a later one with the same key");
                }
            } catch (RuntimeException e) {
                index.close();
                throw e;
            }
            return new Corpus(index);
        }
    }
}
