/** Reading one commit of a Davit index: live statistics, term look-up, and running a query. */
@NullMarked
package dev.davit.lucene.internal.search;

import org.jspecify.annotations.NullMarked;
