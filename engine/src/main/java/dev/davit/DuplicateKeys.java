package dev.davit;

import dev.davit.error.DocumentException;

/** What adding a document does when its key is already in the index. */
public enum DuplicateKeys {
    /** The new document takes the place of the old one. This is the default. */
    REPLACE,
    /** The new document is refused with a {@link DocumentException}. */
    REFUSE
}
