/** Opening, locking and committing a Lucene directory. */
@NullMarked
package dev.davit.lucene.internal.store;

import org.jspecify.annotations.NullMarked;
