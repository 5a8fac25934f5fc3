package dev.davit.analysis;

import java.util.List;

/**
 * Cuts text into tokens, for documents and queries alike. Implement it to replace the built-in tokenizer.
 *
 * <p>An implementation is called from many threads and must always give the same tokens for the same text: stored
 * terms depend on it.
 */
@FunctionalInterface
public interface Tokenizer {
    /** Returns the tokens in order: neither their indexes nor their starts may go backwards. */
    List<Token> tokenize(String text);

    /** Folds text as a term is folded, without cutting it. Used on the plain parts of a wildcard word. */
    default String normalize(String text) {
        return text;
    }
}
