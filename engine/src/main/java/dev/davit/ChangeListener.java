package dev.davit;

import java.io.IOException;

/**
 * Hears of each write to an index, in order. Saving automatically is {@code snapshot -> snapshot.save(file)}.
 *
 * @param <K> the type of key
 */
@FunctionalInterface
public interface ChangeListener<K> {
    /**
     * Called on the writing thread after a write is durable and visible, and before the write returns. The next write
     * waits for it, and it may not write itself. If it throws, the write stands and its caller gets a {@link
     * dev.davit.error.DavitException} that says so.
     *
     * @param snapshot the index just after that write
     */
    void changed(Snapshot<K> snapshot) throws IOException;
}
