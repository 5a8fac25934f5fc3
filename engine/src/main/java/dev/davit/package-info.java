/**
 * Build an index, change it and search it. Start at {@link dev.davit.FullTextIndex}.
 *
 * <p>In all of Davit's packages no parameter or result is null unless it is marked so. Later releases may add components
 * to a record, and then keep its present constructors; read records by their accessors, and not by patterns.
 */
@NullMarked
package dev.davit;

import org.jspecify.annotations.NullMarked;
