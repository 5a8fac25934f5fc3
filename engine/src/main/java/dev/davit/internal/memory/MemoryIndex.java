package dev.davit.internal.memory;

import dev.davit.error.StorageException;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Store;
import dev.davit.internal.backend.Transaction;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Metadata;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** An index in memory. It lives as long as something refers to it, and can be opened again as a folder can. */
public final class MemoryIndex {
    private final AtomicReference<@Nullable Store> writer = new AtomicReference<>();
    private volatile @Nullable MemoryView latest;

    /** Opens a connection. */
    public Store open() {
        return new MemoryStore();
    }

    private final class MemoryStore implements Store {
        @Override
        @SuppressWarnings("ReferenceEquality") // There is one view for each commit.
        public @Nullable View latest(@Nullable View known) {
            View view = latest;
            return view == known ? null : view;
        }

        @Override
        public Transaction begin() {
            if (!writer.compareAndSet(null, this) && !equals(writer.get())) {
                throw new StorageException(this + " is being written by another open index; close that one first");
            }
            return new MemoryTransaction();
        }

        @Override
        public void close() {
            writer.compareAndSet(this, null);
        }

        @Override
        public String toString() {
            return "the memory backend";
        }
    }

    /** Touches nothing until it commits. */
    private final class MemoryTransaction implements Transaction {
        /** The last word on each key: its document, or none. */
        private final Map<String, Optional<PackedDocument>> changes =
                Collections.synchronizedMap(new LinkedHashMap<>());

        @Override
        public void put(AnalyzedDocument document) {
            changes.put(document.key(), Optional.of(PackedDocument.of(document)));
        }

        @Override
        public void remove(String key) {
            changes.put(key, Optional.empty());
        }

        @Override
        public void commit(Metadata metadata) {
            latest = Objects.requireNonNullElseGet(latest, () -> MemoryView.empty(metadata))
                    .next(changes, metadata);
        }

        @Override
        public void close() {
            changes.clear();
        }
    }
}
