/** Davit's queries on an index that another program wrote: its fields, terms, norms and searcher. */
@NullMarked
package dev.davit.lucene.internal.host;

import org.jspecify.annotations.NullMarked;
