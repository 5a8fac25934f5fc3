package dev.davit.internal.catalog;

/** A service through which Davit's other modules add named tokenizers, stemmers, extractors and syntaxes. */
public interface ComponentProvider {
    /** Defines this module's components. Called each time an index is opened, so it must be cheap. */
    void define(Components components);
}
