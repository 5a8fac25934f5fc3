/**
 * Build an index, change it and search it. Start at {@link dev.davit.FullTextIndex}.
 *
 * <p>No parameter or result is null unless it is marked so.
 */
@NullMarked
package dev.davit;

import org.jspecify.annotations.NullMarked;
