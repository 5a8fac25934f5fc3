/**
 * Davit on Apache Lucene. {@link dev.davit.lucene.LuceneBackend} keeps a Davit index, and {@link
 * dev.davit.lucene.DavitQueryParser} brings the query language to an index that Lucene's own writer built.
 */
@NullMarked
package dev.davit.lucene;

import org.jspecify.annotations.NullMarked;
