/** From a field's text and the locations of its matches to a snippet. */
@NullMarked
package dev.davit.internal.snippet;

import org.jspecify.annotations.NullMarked;
