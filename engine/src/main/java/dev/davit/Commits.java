package dev.davit;

import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Catalog;
import java.lang.ref.Cleaner;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The snapshots of one open index, and their lifetimes.
 *
 * <p>Hits read their locations on demand, so a program never says when it is done with a snapshot. One that has been
 * shared is therefore freed when it becomes unreachable or the index closes; one that has not, as soon as it is replaced.
 * Only {@link #share} may be called without holding the index's write lock.
 */
final class Commits<K> {
    private static final Cleaner CLEANER = Cleaner.create();

    private final ItemReader<K> items;
    private final Set<SharedView> open = ConcurrentHashMap.newKeySet();
    private volatile Commit<K> latest;
    private volatile boolean closed;

    private enum State {
        UNSEEN,
        SHARED,
        FREED
    }

    private record Commit<K>(
            Snapshot<K> snapshot, View view, Cleaner.Cleanable cleanable, AtomicReference<State> state) {}

    Commits(ItemReader<K> items, View view, Catalog catalog) {
        this.items = items;
        this.latest = track(view, catalog);
    }

    /** Returns the latest snapshot, for a program to keep as long as it likes. */
    Snapshot<K> share() {
        while (true) {
            requireOpen();
            Commit<K> commit = latest;
            if (commit.state.get() == State.SHARED
                    || commit.state.compareAndExchange(State.UNSEEN, State.SHARED) != State.FREED) {
                return commit.snapshot;
            }
        }
    }

    /** Returns the latest snapshot, for use until the next {@link #advance}. */
    Snapshot<K> current() {
        return latest.snapshot;
    }

    View view() {
        return latest.view;
    }

    void advance(View view, Catalog catalog) {
        Commit<K> previous = latest;
        latest = track(view, catalog);
        if (previous.state.compareAndSet(State.UNSEEN, State.FREED)) {
            previous.cleanable.clean();
        }
    }

    void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the index is closed");
        }
    }

    void close() {
        closed = true;
        open.forEach(SharedView::release);
    }

    private Commit<K> track(View view, Catalog catalog) {
        SharedView shared = new SharedView(view);
        open.add(shared);
        Snapshot<K> snapshot = new Snapshot<>(shared, catalog, items);
        return new Commit<>(
                snapshot,
                view,
                CLEANER.register(snapshot, releaser(shared, open)),
                new AtomicReference<>(State.UNSEEN));
    }

    /** Static, since an action that could reach its snapshot would never run. */
    private static Runnable releaser(SharedView view, Set<SharedView> open) {
        return () -> {
            open.remove(view);
            view.release();
        };
    }
}
