package dev.davit.cli;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.cli.load.LoadOptions;
import dev.davit.cli.load.Loader;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Text;
import dev.davit.lucene.LuceneBackend;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What a search runs on: a stored index, a copy of one in memory, or documents that were indexed for this run.
 *
 * @param texts gives whatever text of a hit is at hand, by field
 */
record Corpus(FullTextIndex<?> index, Function<Hit<?>, Map<String, List<String>>> texts) implements AutoCloseable {
    enum Engine {
        LUCENE,
        MEMORY
    }

    /** Opens a source. The text of documents that are indexed now is kept only if {@code keepsText} is set. */
    static Corpus open(Path source, Engine engine, LoadOptions options, boolean keepsText, Console console)
            throws IOException {
        if (!Indexes.existsAt(source)) {
            return load(source, engine, options, keepsText, console);
        }
        FullTextIndex<?> stored = Indexes.open(source, options, console);
        if (engine == Engine.LUCENE) {
            return new Corpus(stored, Hit::stored);
        }
        try (stored) {
            return new Corpus(FullTextIndex.open(stored.snapshot().copyTo(Backend.memory())), Hit::stored);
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
                    .schema(schema)
                    .backend(engine == Engine.LUCENE ? LuceneBackend.inMemory() : Backend.memory())
                    .build();
            Map<Object, Map<String, List<String>>> texts = new HashMap<>();
            try {
                long replaced = loader.into(index, keepsText ? texts::put : (key, text) -> {})
                        .replaced();
                if (replaced > 0) {
                    console.note(Text.count(replaced, "record") + " gave way to a later one with the same key");
                }
            } catch (RuntimeException e) {
                index.close();
                throw e;
            }
            return new Corpus(index, hit -> texts.getOrDefault(hit.key(), Map.of()));
        }
    }
}
