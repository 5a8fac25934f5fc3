/** Moving a whole index without its source text: between backends, and through a stream. */
@NullMarked
package dev.davit.internal.transfer;

import org.jspecify.annotations.NullMarked;
