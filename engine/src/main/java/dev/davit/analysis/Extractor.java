package dev.davit.analysis;

import java.util.List;

/**
 * Picks the text to index out of a marked-up value. Queries are never extracted. An implementation is called from many
 * threads.
 */
@FunctionalInterface
public interface Extractor {
    /** Returns the stretches of text, in order and not overlapping. No token spans two of them. */
    List<Fragment> extract(String value);

    /**
     * A stretch of text within a value.
     *
     * @param text what is tokenized
     * @param start its offset in the value, from which its locations are counted
     */
    record Fragment(String text, int start) {}
}
