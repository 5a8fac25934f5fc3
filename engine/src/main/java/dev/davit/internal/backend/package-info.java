/**
 * The backend boundary. A backend stores analysed documents and runs analysed queries; it never sees text to tokenize,
 * a key's type or a user's object. Failures of storage surface as {@link dev.davit.error.StorageException}.
 */
@NullMarked
package dev.davit.internal.backend;

import org.jspecify.annotations.NullMarked;
