package dev.davit.compat.support;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;

/** Every backend, for use with {@code @EnumSource}. */
public enum Backends {
    MEMORY;

    /** Returns a new, empty place. */
    public Backend create() {
        return Backend.memory();
    }

    /** Starts an index with int keys in a new place. */
    public IndexBuilder<Integer> builder() {
        return FullTextIndex.builder(Keys.INT).backend(create());
    }
}
