package dev.davit.result;

import java.util.Comparator;

/**
 * Where a token stands in a field. The values of a multi-valued field count as if joined with nothing between them.
 * Locations are ordered by token index, then start, then length.
 *
 * @param tokenIndex the token's number, from 0
 * @param start its offset into the original text, in UTF-16 units
 * @param length its length in the original text, in UTF-16 units
 */
public record Location(int tokenIndex, int start, int length) implements Comparable<Location> {
    private static final Comparator<Location> ORDER = Comparator.comparingInt(Location::tokenIndex)
            .thenComparingInt(Location::start)
            .thenComparingInt(Location::length);

    @Override
    public int compareTo(Location other) {
        return ORDER.compare(this, other);
    }
}
