/**
 * The rules of matching and scoring, each written once for all backends: the analysed query, what a word's pattern
 * accepts, how spans join, and the score formulas.
 */
@NullMarked
package dev.davit.internal.match;

import org.jspecify.annotations.NullMarked;
