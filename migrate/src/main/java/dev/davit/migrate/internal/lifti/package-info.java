/** LIFTI's binary files: a table of fields, a table of documents, and a trie of terms with their locations. */
@NullMarked
package dev.davit.migrate.internal.lifti;

import org.jspecify.annotations.NullMarked;
