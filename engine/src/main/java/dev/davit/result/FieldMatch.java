package dev.davit.result;

import java.util.List;

/**
 * What a query matched in one field of one document.
 *
 * @param score this field's share of the hit's score
 * @param locations distinct and in order; empty if the field was migrated from a file that held none
 */
public record FieldMatch(double score, List<Location> locations) {
    /** Copies the locations. */
    public FieldMatch {
        locations = List.copyOf(locations);
    }
}
