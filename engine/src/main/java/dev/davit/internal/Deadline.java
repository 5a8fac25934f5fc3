package dev.davit.internal;

import dev.davit.error.SearchTimeoutException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The moment at which a search must give up. Long loops call {@link #check}. */
public final class Deadline {
    /** Never passes. */
    public static final Deadline NONE = new Deadline(null, null);

    private final @Nullable Duration limit;
    private final @Nullable Future<?> caller;
    private final long start = System.nanoTime();

    private Deadline(@Nullable Duration limit, @Nullable Future<?> caller) {
        this.limit = limit;
        this.caller = caller;
    }

    /** Returns a time limit that a caller gave, or throws {@link IllegalArgumentException} if it is negative. */
    public static Duration requireLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("a time limit cannot be negative");
        }
        return limit;
    }

    /** Starts the clock, if there is a limit. */
    public static Deadline after(@Nullable Duration limit) {
        return after(limit, null);
    }

    /** Starts the clock, for a search that also ends when its caller's future is cancelled. */
    public static Deadline after(@Nullable Duration limit, @Nullable Future<?> caller) {
        return limit == null && caller == null ? NONE : new Deadline(limit, caller);
    }

    /** Tells whether {@link #check} can ever throw. */
    public boolean isSet() {
        return limit != null || caller != null;
    }

    /** Throws {@link SearchTimeoutException} once the time is up, or {@link CancellationException}. */
    public void check() {
        if (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
            throw new SearchTimeoutException(limit);
        }
        if (caller != null && caller.isCancelled()) {
            throw new CancellationException("the search was cancelled");
        }
    }
}
