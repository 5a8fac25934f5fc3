/** Queries as values, and the parsers that make them from text. */
@NullMarked
package dev.davit.query;

import org.jspecify.annotations.NullMarked;
