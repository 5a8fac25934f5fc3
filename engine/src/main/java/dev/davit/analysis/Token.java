package dev.davit.analysis;

import java.util.Objects;

/**
 * A term at one place in a text.
 *
 * @param term what is indexed. An empty term takes up its token index but is not indexed, as a stop word does.
 * @param index the token index, from 0. Tokens that share one are alternatives.
 * @param width how many token indexes the term covers: 1, unless it stands for several words
 * @param start the offset into the text, in UTF-16 units
 * @param length the length in the text, in UTF-16 units
 */
public record Token(String term, int index, int width, int start, int length) {
    /** Checks that no number is negative and that the width is at least 1. */
    public Token {
        Objects.requireNonNull(term, "term");
        if (width < 1 || (index | start | length | (index + width) | (start + length)) < 0) {
            throw new IllegalArgumentException("a token cannot have index " + index + ", width " + width + ", start "
                    + start + " and length " + length);
        }
    }

    /** Creates a token that covers one token index. */
    public Token(String term, int index, int start, int length) {
        this(term, index, 1, start, length);
    }

    /** Returns the last token index that this token covers. */
    public int lastIndex() {
        return index + width - 1;
    }

    /** Returns the offset just past this token. */
    public int end() {
        return start + length;
    }

    /** Returns another term at the same place. */
    public Token withTerm(String other) {
        return new Token(other, index, width, start, length);
    }
}
