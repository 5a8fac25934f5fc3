package dev.davit.analysis;

import java.util.List;

/**
 * Picks the text to index out of a marked-up value. Queries are never extracted. An implementation is called from many
 * threads.
 */
@FunctionalInterface
public interface Extractor {
    /** Returns the stretches of text, in order, within the value and not overlapping. */
    List<Fragment> extract(String value);

    /**
     * A stretch of text within a value.
     *
     * @param text what is tokenized
     * @param start its offset in the value, from which its locations are counted
     * @param length its length in the value. If that is not the text's, as with an entity, a location that covers any
     *     of the text covers all of this length.
     * @param joined whether a token may run on from the previous fragment into this one
     */
    record Fragment(String text, int start, int length, boolean joined) {
        /** Creates a fragment that stands in the value as it is, and shares no token with the previous one. */
        public Fragment(String text, int start) {
            this(text, start, text.length(), false);
        }
    }
}
