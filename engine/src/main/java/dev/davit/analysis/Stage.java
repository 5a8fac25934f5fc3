package dev.davit.analysis;

import java.util.List;

/**
 * What one stage of the analysis has made of a text. For people to read: the names and the form of phonetic codes may
 * change.
 *
 * @param name such as {@code tokenize}, {@code stem} or {@code filter units}
 * @param tokens without gaps, and located in the original text. Before {@code tokenize} each is a whole stretch of text.
 */
public record Stage(String name, List<Token> tokens) {
    /** Copies the tokens. */
    public Stage {
        tokens = List.copyOf(tokens);
    }
}
