package dev.davit.compat.support;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.lucene.LuceneBackend;

/** Every backend, for use with {@code @EnumSource}. */
public enum Backends {
    MEMORY,
    LUCENE;

    /** Returns a new, empty place. */
    public Backend create() {
        return this == MEMORY ? Backend.memory() : LuceneBackend.inMemory();
    }

    /** Starts an index with int keys in a new place. */
    public IndexBuilder<Integer> builder() {
        return FullTextIndex.builder(Keys.INT).backend(create());
    }
}
