package dev.davit.internal.backend;

import dev.davit.internal.catalog.Metadata;

/** Changes that take effect together or not at all. Several threads may put and remove at once, for different keys. */
public interface Transaction extends AutoCloseable {
    /** Adds a document, in place of any with its key. */
    void put(AnalyzedDocument document);

    /** Removes the document with this key, if there is one. */
    void remove(String key);

    /**
     * Does a share of the commit's work early. Threads that have put many documents call it together. A call does nothing
     * if no share is left, or if another thread took the same one first.
     */
    default void flush() {}

    /** Makes the changes and the metadata durable, and visible to the views opened from now on. */
    void commit(Metadata metadata);

    /** Discards the changes, unless they were committed. */
    @Override
    void close();
}
