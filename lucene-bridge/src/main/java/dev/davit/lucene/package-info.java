/** Davit on Apache Lucene. Start at {@link dev.davit.lucene.LuceneBackend}. */
@NullMarked
package dev.davit.lucene;

import org.jspecify.annotations.NullMarked;
