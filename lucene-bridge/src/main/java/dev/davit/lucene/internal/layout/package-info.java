/** Format 1: how a document, and the index's own data, are laid out in Lucene fields and commit data. */
@NullMarked
package dev.davit.lucene.internal.layout;

import org.jspecify.annotations.NullMarked;
