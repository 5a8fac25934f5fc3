package dev.davit.internal.backend;

import dev.davit.error.StorageException;
import org.jspecify.annotations.Nullable;

/** One open index's connection to where it lives. The caller makes sure that only one thread at a time uses it. */
public interface Store extends AutoCloseable {
    /**
     * Opens the latest commit. The caller closes the view.
     *
     * @param known a view from this store that is still open, if there is one
     * @return null if that view is still the latest, or if no index has been committed here
     */
    @Nullable
    View latest(@Nullable View known);

    /**
     * Starts a write on top of the latest commit, and makes this store the only writer until it is closed.
     *
     * @throws StorageException if there is another writer
     */
    Transaction begin();

    /** Gives up being the writer. Views that are still open keep working. */
    @Override
    void close();

    /** Names the place for a message. */
    @Override
    String toString();
}
