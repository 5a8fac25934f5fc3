package dev.davit.internal.transfer;

import dev.davit.error.StorageException;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Store;
import dev.davit.internal.backend.Transaction;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Metadata;
import java.util.function.Consumer;

/** Makes a new index from documents that are already analysed. */
public final class Transfer {
    private Transfer() {}

    /** The contents of an index. */
    @FunctionalInterface
    public interface Source {
        /** Gives every document to the sink, then returns the metadata, which names every field that they use. */
        Metadata pour(Consumer<AnalyzedDocument> sink);
    }

    /**
     * Writes the source in one commit and closes the store. If the source throws, no index is left.
     *
     * @throws StorageException if the store already holds an index, which stays as it is
     */
    public static void create(Store target, Source source) {
        try (target) {
            requireNoIndex(target);
            try (Transaction transaction = target.begin()) {
                requireNoIndex(target); // Another writer may have come and gone before this one began.
                transaction.commit(source.pour(transaction::put));
            }
        }
    }

    private static void requireNoIndex(Store target) {
        try (View existing = target.latest(null)) {
            if (existing != null) {
                throw new StorageException(
                        target + " already holds an index; choose a new place, or delete that index first");
            }
        }
    }
}
