package dev.davit.error;

import java.time.Duration;

/** A search passed its time limit. It gives no partial results, and the index is unaffected. */
public final class SearchTimeoutException extends DavitException {
    private static final long serialVersionUID = 1;

    /** Reports that the given limit was passed. */
    public SearchTimeoutException(Duration limit) {
        super("the search took longer than its limit of " + limit.toMillis() + " ms", null);
    }
}
