package dev.davit;

import dev.davit.error.StorageException;
import dev.davit.internal.backend.Store;
import dev.davit.internal.memory.MemoryIndex;
import dev.davit.internal.transfer.StreamReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A place where one index lives: memory, or the Lucene bridge's folder or directory. Every backend gives the same
 * results. A backend holds no resources itself, and can be opened again after its index has been closed.
 *
 * <p>Only Davit's own modules implement this interface, and later releases may add to it.
 */
public interface Backend {
    /** Returns a new, empty place on the heap. It is the simple backend: it scores every match, and is not durable. */
    static Backend memory() {
        return new MemoryIndex()::open;
    }

    /**
     * Makes an index here from what {@link Snapshot#save(OutputStream)} wrote on any backend. It reads just that many
     * bytes and leaves the stream open. If it fails, no index is left.
     *
     * @return this backend, ready to be opened
     * @throws StorageException if there is an index here already, or the stream is damaged, truncated or too new
     */
    default Backend load(InputStream in) throws IOException {
        StreamReader.load(in, open());
        return this;
    }

    /** Makes an index here from a saved file, as {@link #load(InputStream)} does. */
    default Backend load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return load(in);
        }
    }

    /** Connects to the place. This is for Davit's own modules and is not part of the API. */
    @SuppressWarnings("exports")
    Store open();
}
