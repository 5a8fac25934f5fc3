/** The engine's analysis as links of a Lucene analysis chain, and such a chain as a tokenizer of the engine. */
@NullMarked
package dev.davit.lucene.internal.chain;

import org.jspecify.annotations.NullMarked;
