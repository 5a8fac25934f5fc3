/** The optional cache of pages and counts. */
@NullMarked
package dev.davit.internal.cache;

import org.jspecify.annotations.NullMarked;
