package dev.davit.lucene;

import dev.davit.Backend;
import dev.davit.internal.backend.Store;
import dev.davit.lucene.internal.layout.CommitData;
import dev.davit.lucene.internal.store.LuceneStore;
import dev.davit.lucene.internal.store.Place;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/**
 * Keeps an index in Lucene segments and searches it with Lucene's scorers. Immutable; it holds no resources until an
 * index is opened on it.
 */
public final class LuceneBackend implements Backend {
    private final Supplier<Place> place;
    private final boolean verifies;

    private LuceneBackend(Supplier<Place> place, boolean verifies) {
        this.place = place;
        this.verifies = verifies;
    }

    /** Returns the number of the format in which this release stores an index. Every later release opens it. */
    public static int format() {
        return CommitData.FORMAT;
    }

    /** Returns the backend in a folder, which is made when an index is created. It must hold nothing but the index. */
    public static LuceneBackend at(Path folder) {
        return new LuceneBackend(() -> Place.folder(folder), true);
    }

    /** Returns a new, empty backend whose segments are on the heap. */
    public static LuceneBackend inMemory() {
        return of(new ByteBuffersDirectory());
    }

    /**
     * Returns the backend in a directory, which stays the caller's to close. Avoid {@code NIOFSDirectory}, which an
     * interrupted thread closes for all others.
     */
    public static LuceneBackend of(Directory directory) {
        return new LuceneBackend(() -> Place.directory(directory), true);
    }

    /**
     * Returns this backend without the check that reads every byte when an index is opened. A large index then opens at
     * once; a truncated file is still found, but damage inside one may go unnoticed until its segment is merged.
     */
    public LuceneBackend skipChecksums() {
        return new LuceneBackend(place, false);
    }

    @Override
    @SuppressWarnings("exports")
    public Store open() {
        return new LuceneStore(place.get(), verifies);
    }
}
