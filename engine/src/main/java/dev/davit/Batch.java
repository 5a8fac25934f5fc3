package dev.davit;

import dev.davit.error.DavitException;
import dev.davit.error.DocumentException;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Transaction;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Catalog;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes that become visible and durable together; see {@link FullTextIndex#batch}. They apply in the order that they
 * are made. Use a batch only inside the call that gave it, and on that thread.
 *
 * <p>A refused document leaves nothing, so a {@link DocumentException} from {@code add} may be caught and the batch
 * continued. After a failure of {@code addAll} or of storage, the batch cannot commit.
 *
 * @param <K> the type of key
 */
public final class Batch<K> {
    private final ItemReader<K> items;
    private final DuplicateKeys duplicates;
    private final View base;
    private final Catalog.Growth catalog;
    private final Transaction transaction;
    private final Thread owner = Thread.currentThread();

    /** Whether each key that this batch has touched is now present. Kept only if duplicates are refused. */
    private final Map<String, Boolean> touched = new HashMap<>();

    /** The documents that this batch has appended to, as they are now. */
    private final Map<String, ResolvedDocument> appended = new HashMap<>();

    /** Whether the base may be out of date for other keys too. A bulk add cannot afford to remember which. */
    private boolean addedOrRemoved;

    private boolean ended;
    private @Nullable Throwable failure;

    Batch(ItemReader<K> items, DuplicateKeys duplicates, View base, Catalog catalog, Transaction transaction) {
        this.items = items;
        this.duplicates = duplicates;
        this.base = base;
        this.catalog = catalog.grow();
        this.transaction = transaction;
    }

    /** Adds plain text, in the field {@code Unspecified}. */
    public void add(K key, String text) {
        add(Document.of(key).text(text));
    }

    /**
     * Adds a {@link Document} or an object of a mapped class.
     *
     * @throws DocumentException if it is refused
     */
    public void add(Object item) {
        requireUsable();
        ResolvedDocument resolved = resolve(item);
        AnalyzedDocument analyzed = resolved.analyze();
        accept(resolved);
        allOrFail(() -> transaction.put(analyzed));
    }

    /** Adds many items, on up to four threads if there is enough text to gain by it. */
    public void addAll(Iterable<?> many) {
        addAll(many, Math.min(4, Runtime.getRuntime().availableProcessors()), added -> {});
    }

    /**
     * Adds many items, which are read one by one on the calling thread and never all held in memory.
     *
     * @param threads how many analyse and write; with 1 it is the calling thread
     * @param progress told on the calling thread, now and then and at the end, how many have been added so far
     */
    public void addAll(Iterable<?> many, int threads, LongConsumer progress) {
        requireUsable();
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + threads);
        }
        allOrFail(() -> {
            try (BulkWriter writer = new BulkWriter(transaction, threads, progress)) {
                for (Object item : many) {
                    ResolvedDocument resolved = resolve(item);
                    accept(resolved);
                    writer.add(resolved);
                }
                writer.finish();
            }
        });
    }

    /**
     * Adds an item's text and values after those of the document with its key, or adds the item if there is none. A
     * freshness or magnitude that the item has replaces the document's. The document is indexed again from its stored
     * text, and stays in memory until the batch ends.
     *
     * @throws DocumentException if the item is refused, or the document has text that was not stored
     * @throws IllegalStateException if this batch has added or removed anything: appends come first
     */
    public void append(Object item) {
        requireUsable();
        if (addedOrRemoved) {
            throw new IllegalStateException("in a batch, every append must come before the first add or remove");
        }
        Document<K> document = items.read(item);
        String key = items.keyOf(document);
        ResolvedDocument more = ResolvedDocument.of(key, document, catalog);
        ResolvedDocument earlier = appended.containsKey(key) ? appended.get(key) : stored(key);
        ResolvedDocument whole = earlier == null ? more : earlier.plus(more);
        AnalyzedDocument analyzed = whole.analyze();
        more.texts().forEach(text -> catalog.add(text.field()));
        appended.put(key, whole);
        allOrFail(() -> transaction.put(analyzed));
    }

    /** Removes the document with this key, if there is one. */
    public void remove(K key) {
        requireUsable();
        String text = items.keys().encode(key);
        if (Unicode.isWellFormed(text)) { // No other key can be present, and UTF-8 would turn it into one that is.
            note(text, false);
            allOrFail(() -> transaction.remove(text));
        }
    }

    /** Ends the batch's use, whether or not it commits. */
    void end() {
        ended = true;
    }

    boolean hasChanges() {
        return addedOrRemoved || !appended.isEmpty();
    }

    /** Returns the fields to commit, or throws if the batch is in no state to commit. */
    Catalog result() {
        if (failure != null) {
            throw new DavitException(
                    "the batch was discarded, because a part of it failed: " + failure.getMessage(), failure);
        }
        return catalog.build();
    }

    private ResolvedDocument resolve(Object item) {
        Document<K> document = items.read(item);
        String key = items.keyOf(document);
        if (duplicates == DuplicateKeys.REFUSE
                && Objects.requireNonNullElseGet(
                        touched.get(key), () -> appended.containsKey(key) || base.find(key) >= 0)) {
            throw new DocumentException(key, "this key is already in the index");
        }
        return ResolvedDocument.of(key, document, catalog);
    }

    private @Nullable ResolvedDocument stored(String key) {
        int number = Unicode.isWellFormed(key) ? base.find(key) : -1;
        return number < 0 ? null : ResolvedDocument.stored(key, base, number, catalog.base());
    }

    private void accept(ResolvedDocument document) {
        document.texts().forEach(text -> catalog.add(text.field()));
        note(document.key(), true);
    }

    private void note(String key, boolean present) {
        addedOrRemoved = true;
        if (duplicates == DuplicateKeys.REFUSE) {
            touched.put(key, present);
        }
    }

    private void allOrFail(Runnable change) {
        try {
            change.run();
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        }
    }

    private void requireUsable() {
        if (!owner.equals(Thread.currentThread()) || ended) {
            throw new IllegalStateException("a batch can be used only inside the call that gave it, on that thread");
        }
    }
}
