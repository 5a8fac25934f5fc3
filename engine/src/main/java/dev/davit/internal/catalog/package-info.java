/** What an index knows about itself: its schema, the fields that it has met, and the analyzers of each. */
@NullMarked
package dev.davit.internal.catalog;

import org.jspecify.annotations.NullMarked;
