package dev.davit.internal;

import dev.davit.error.SearchTimeoutException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The moment at which a search must give up. Long loops call {@link #check}. */
public final class Deadline {
    /** Never passes. */
    public static final Deadline NONE = new Deadline(null);

    private final @Nullable Duration limit;
    private final long start = System.nanoTime();

    private Deadline(@Nullable Duration limit) {
        this.limit = limit;
    }

    /** Starts the clock, if there is a limit. */
    public static Deadline after(@Nullable Duration limit) {
        return limit == null ? NONE : new Deadline(limit);
    }

    /** Tells whether {@link #check} can ever throw. */
    public boolean isSet() {
        return limit != null;
    }

    /** Throws {@link SearchTimeoutException} once the time is up. */
    public void check() {
        if (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
            throw new SearchTimeoutException(limit);
        }
    }
}
