/**
 * Davit's analysis for an index that Lucene's own writer builds, and Lucene's analyzers for a Davit index.
 *
 * <p>{@link dev.davit.lucene.analysis.DavitAnalyzer} is the whole analysis of a schema. The three factories are its
 * parts, for {@code CustomAnalyzer} and for search servers. {@link dev.davit.lucene.analysis.Tokenizers} goes the other
 * way.
 */
@NullMarked
package dev.davit.lucene.analysis;

import org.jspecify.annotations.NullMarked;
