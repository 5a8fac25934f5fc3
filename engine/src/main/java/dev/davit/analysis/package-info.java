/**
 * How text becomes terms: an {@link dev.davit.analysis.Extractor} picks the text out of a value, a {@link
 * dev.davit.analysis.Tokenizer} cuts and folds it, a {@link dev.davit.analysis.Stemmer} shortens each term, and a {@link
 * dev.davit.analysis.Thesaurus} adds related ones.
 */
@NullMarked
package dev.davit.analysis;

import org.jspecify.annotations.NullMarked;
