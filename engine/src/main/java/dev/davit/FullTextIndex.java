package dev.davit;

import dev.davit.error.DavitException;
import dev.davit.error.DocumentException;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.internal.backend.Store;
import dev.davit.internal.backend.Transaction;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.transfer.Transfer;
import dev.davit.query.Query;
import dev.davit.result.Plan;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A full-text index. Safe for use from many threads: writes take turns, and searches never wait for them.
 *
 * <p>Each write method is one commit. When it returns, all its changes are durable and every later search sees them;
 * until then no search sees any. If it throws, it has changed nothing, except where the message says otherwise. A commit
 * to disk takes milliseconds, so make many changes with {@link #addAll} or {@link #batch}.
 *
 * <p>Any number of indexes may be open on one backend. The first to write stays its only writer until it is closed, and
 * the others see its changes when they {@link #refresh}.
 *
 * @param <K> the type of key
 */
public final class FullTextIndex<K> implements AutoCloseable {
    private final Store store;
    private final IndexSettings<K> settings;
    private final Commits<K> commits;
    private final ReentrantLock writing = new ReentrantLock();
    private final WriteQueue queue = new WriteQueue();

    private FullTextIndex(Store store, IndexSettings<K> settings, View view) {
        this.store = store;
        this.settings = settings;
        this.commits = new Commits<>(settings.items(), view, settings.catalog(view.metadata()));
    }

    /** Starts defining an index with the given kind of key. */
    public static <K> IndexBuilder<K> builder(KeyCodec<K> keys) {
        return new IndexBuilder<>(keys);
    }

    /**
     * Opens a stored index with its own schema and key type. To name the key type in code, use {@code
     * builder(keys).backend(backend).build()}.
     *
     * @throws StorageException if there is no index, or it is damaged or too new
     * @throws SchemaException if it needs custom code
     */
    public static FullTextIndex<?> open(Backend backend) {
        return connect(
                backend,
                store -> {
                    throw new StorageException("there is no index in " + store);
                },
                stored -> IndexSettings.defaults(Keys.builtIn(stored.keyType())));
    }

    static <K> FullTextIndex<K> openOrCreate(Backend backend, IndexSettings<K> settings) {
        return connect(
                backend,
                unused -> {
                    Metadata metadata = settings.newMetadata();
                    Transfer.create(backend.open(), sink -> metadata);
                },
                stored -> settings);
    }

    private static <K> FullTextIndex<K> connect(
            Backend backend, Consumer<Store> ifAbsent, Function<Metadata, IndexSettings<K>> settings) {
        Store store = backend.open();
        View view = null;
        try {
            view = store.latest(null);
            if (view == null) {
                ifAbsent.accept(store);
                view = Objects.requireNonNull(store.latest(null));
            }
            return new FullTextIndex<>(store, settings.apply(view.metadata()), view);
        } catch (RuntimeException | Error e) {
            if (view != null) {
                view.close();
            }
            store.close();
            throw e;
        }
    }

    /** Returns the codec of the keys. */
    public KeyCodec<K> keys() {
        return settings.items().keys();
    }

    /** Returns the index as it is now. Later writes do not change the snapshot. */
    public Snapshot<K> snapshot() {
        return commits.share();
    }

    /**
     * Searches the index as it is now.
     *
     * @throws QueryException with the position, if the query is bad
     */
    public Results<K> search(String query) {
        return snapshot().search(query);
    }

    /** Searches the index as it is now, with a query that was built or parsed earlier. */
    public Results<K> search(Query query) {
        return snapshot().search(query);
    }

    /** Runs a query step by step; short for {@code search(query).plan()}. */
    public Plan plan(String query) {
        return search(query).plan();
    }

    /** Returns the number of documents. */
    public int size() {
        return snapshot().size();
    }

    /** Tells whether there is a document with this key. */
    public boolean contains(K key) {
        return snapshot().contains(key);
    }

    /** Returns a document's stored text and values, as they are now; empty if there is no such document. */
    public Optional<StoredDocument<K>> get(K key) {
        return snapshot().get(key);
    }

    /** Adds plain text, in the field {@code Unspecified}. */
    public void add(K key, String text) {
        batch(batch -> batch.add(key, text));
    }

    /**
     * Adds a {@link Document} or an object of a mapped class.
     *
     * @throws DocumentException if it is refused
     */
    public void add(Object item) {
        batch(batch -> batch.add(item));
    }

    /** Adds many items, all or none; see {@link Batch#addAll(Iterable)}. */
    public void addAll(Iterable<?> items) {
        batch(batch -> batch.addAll(items));
    }

    /** Adds many items, all or none, and reports progress; see {@link Batch#addAll(Iterable, int, LongConsumer)}. */
    public void addAll(Iterable<?> items, int threads, LongConsumer progress) {
        batch(batch -> batch.addAll(items, threads, progress));
    }

    /** Adds many items on an executor, all or none; see {@link #batchAsync}. */
    public CompletableFuture<Void> addAllAsync(Iterable<?> items, Executor executor) {
        return batchAsync(batch -> batch.addAll(items, 1, added -> {}), executor);
    }

    /** Adds an item's text and values to those of the document with its key; see {@link Batch#append}. */
    public void append(Object item) {
        batch(batch -> batch.append(item));
    }

    /** Removes the document with this key, and tells whether there was one. */
    public boolean remove(K key) {
        return write(
                batch -> {
                    if (commits.current().contains(key)) {
                        batch.remove(key);
                    }
                },
                false);
    }

    /**
     * Makes many changes as one commit. If the function throws, none of them is made. Searches inside it do not see them.
     *
     * @throws StorageException if there is another writer, or storage fails
     */
    public void batch(Consumer<Batch<K>> changes) {
        write(changes, true);
    }

    /**
     * Runs a {@link #batch} on an executor. Such batches commit in the order that they were submitted, and one that fails
     * does not stop the next. Cancelling the future prevents a batch that has not begun, but not one that has. Those still
     * waiting when the index is closed fail.
     */
    public CompletableFuture<Void> batchAsync(Consumer<Batch<K>> changes, Executor executor) {
        return queue.submit(() -> batch(changes), executor);
    }

    /**
     * Catches up with what another process, or another index open on the same backend, has committed.
     *
     * @return whether there was anything new. False at once while this index is writing, as it is then up to date.
     */
    public boolean refresh() {
        if (writing.isHeldByCurrentThread() || !writing.tryLock()) {
            return false;
        }
        try {
            return catchUp();
        } finally {
            writing.unlock();
        }
    }

    /** Waits for a running write, then frees the index. Its snapshots, results and the unread details of hits end with it. */
    @Override
    public void close() {
        lock();
        try (store) {
            commits.close();
        } finally {
            writing.unlock();
        }
    }

    /** Tells whether there was a commit. A changed definition is worth one by itself if {@code storesDefinition} is set. */
    private boolean write(Consumer<Batch<K>> changes, boolean storesDefinition) {
        lock();
        try {
            commits.requireOpen();
            Catalog committed = commit(changes, storesDefinition);
            if (committed != null) {
                publish(committed);
                notifyListeners();
            }
            return committed != null;
        } finally {
            writing.unlock();
        }
    }

    private @Nullable Catalog commit(Consumer<Batch<K>> changes, boolean storesDefinition) {
        try (Transaction transaction = store.begin()) {
            catchUp();
            Catalog catalog = commits.current().catalog();
            Batch<K> batch = new Batch<>(settings.items(), settings.duplicates(), commits.view(), catalog, transaction);
            try {
                changes.accept(batch);
            } finally {
                batch.end();
            }
            Catalog result = batch.result();
            if (!batch.hasChanges()
                    && (!storesDefinition
                            || result.metadata().equals(commits.view().metadata()))) {
                return null;
            }
            transaction.commit(result.metadata());
            return result;
        }
    }

    private void publish(Catalog catalog) {
        try {
            commits.advance(Objects.requireNonNull(store.latest(commits.view())), catalog);
        } catch (StorageException e) {
            throw new StorageException(
                    "the write was committed, but cannot be searched until refresh() succeeds: " + e.getMessage(), e);
        }
    }

    private boolean catchUp() {
        commits.requireOpen();
        View view = store.latest(commits.view());
        if (view == null) {
            return false;
        }
        try {
            commits.advance(
                    view,
                    view.metadata().equals(commits.view().metadata())
                            ? commits.current().catalog()
                            : settings.catalog(view.metadata()));
        } catch (SchemaException e) {
            view.close();
            throw e;
        }
        return true;
    }

    private void notifyListeners() {
        DavitException failure = null;
        for (ChangeListener<K> listener : settings.listeners()) {
            try {
                listener.changed(snapshot());
            } catch (IOException | RuntimeException e) {
                if (failure == null) {
                    failure = new DavitException("the write was committed, but a change listener failed: " + e, e);
                } else {
                    failure.addSuppressed(e);
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    @SuppressWarnings("LockNotBeforeTry") // Every caller has its try.
    private void lock() {
        if (writing.isHeldByCurrentThread()) {
            throw new IllegalStateException(
                    "an index cannot be changed or closed from inside its own batch or listener");
        }
        writing.lock();
    }
}
