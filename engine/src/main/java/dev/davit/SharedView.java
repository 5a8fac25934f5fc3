package dev.davit;

import dev.davit.internal.backend.View;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A backend's view that closes when its owner has let go and the last call on it has returned. */
final class SharedView {
    private final View view;
    private final AtomicBoolean owned = new AtomicBoolean(true);

    /** The owner, and each call in progress. */
    private final AtomicInteger users = new AtomicInteger(1);

    SharedView(View view) {
        this.view = view;
    }

    <T> T use(Function<View, T> call) {
        if (!owned.get() || users.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            throw new IllegalStateException("the index is closed");
        }
        try {
            return call.apply(view);
        } finally {
            leave();
        }
    }

    void release() {
        if (owned.getAndSet(false)) {
            leave();
        }
    }

    private void leave() {
        if (users.decrementAndGet() == 0) {
            view.close();
        }
    }
}
