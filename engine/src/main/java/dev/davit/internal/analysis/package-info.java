/** The built-in tokenizer, stemmer, extractor and thesaurus, and the chain that runs them. */
@NullMarked
package dev.davit.internal.analysis;

import org.jspecify.annotations.NullMarked;
