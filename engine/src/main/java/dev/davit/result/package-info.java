/** The values that describe a search's outcome. */
@NullMarked
package dev.davit.result;

import org.jspecify.annotations.NullMarked;
