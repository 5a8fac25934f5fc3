/** The few classes whose source differs between Lucene's major versions. */
@NullMarked
package dev.davit.lucene.internal.version;

import org.jspecify.annotations.NullMarked;
