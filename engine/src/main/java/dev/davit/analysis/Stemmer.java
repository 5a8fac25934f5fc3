package dev.davit.analysis;

/**
 * Reduces a term to its stem. An implementation is called from many threads and must always give the same stem for the
 * same term: stored terms depend on it.
 */
@FunctionalInterface
public interface Stemmer {
    /** Returns the stem of a term as the tokenizer made it; the built-in tokenizer folds to upper case. */
    String stem(String term);
}
