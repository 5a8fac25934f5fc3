package dev.davit.analysis;

import java.util.List;

/**
 * A stage of your own in the analysis, for documents and queries alike. It runs after the tokenizer has cut and folded,
 * and before stop words and stemming. Wildcard words do not pass through it.
 *
 * <p>An implementation is called from many threads and must always give the same result for the same tokens: stored
 * terms depend on it.
 */
@FunctionalInterface
public interface TokenFilter {
    /**
     * Returns the tokens that go on. One that is left out leaves a gap, as a stop word does; several with one token
     * index are alternatives. Neither indexes nor starts may go backwards, and no token may end after all those given.
     *
     * @param tokens not to be modified; the built-in tokenizer folds their terms to upper case
     */
    List<Token> apply(List<Token> tokens);
}
