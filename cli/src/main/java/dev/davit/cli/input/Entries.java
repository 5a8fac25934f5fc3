package dev.davit.cli.input;

import org.jspecify.annotations.Nullable;

/** Records, read one at a time. */
interface Entries {
    /**
     * Returns the next record, or null at the end.
     *
     * @throws BadRecordException after which it may be called again
     */
    @Nullable
    Entry next();
}
