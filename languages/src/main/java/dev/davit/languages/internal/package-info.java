/** Stemmers, stop words and phonetic codes, which a schema reaches by name. There is nothing here to call. */
@NullMarked
package dev.davit.languages.internal;

import org.jspecify.annotations.NullMarked;
