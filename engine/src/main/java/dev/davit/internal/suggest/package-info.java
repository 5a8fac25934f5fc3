/** Completions and corrections, drawn from the words of an index. */
@NullMarked
package dev.davit.internal.suggest;

import org.jspecify.annotations.NullMarked;
