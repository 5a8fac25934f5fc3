/**
 * From an analysed query to Lucene queries. Nothing here knows how the index was written: terms come from a {@link
 * dev.davit.lucene.internal.query.Lexicon}, and statistics and the similarity from the searcher.
 */
@NullMarked
package dev.davit.lucene.internal.query;

import org.jspecify.annotations.NullMarked;
