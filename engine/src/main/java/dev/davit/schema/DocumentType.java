package dev.davit.schema;

import java.util.Optional;

/**
 * How one type of document is boosted. The two boosts are added; a document with neither value has a boost of 1.
 *
 * @param freshness the boost by date, if any
 * @param magnitude the boost by number, if any
 */
public record DocumentType(Optional<ValueBoost> freshness, Optional<ValueBoost> magnitude) {
    /** The name of the type of plain text, of JSON records, and of any document that names no other. */
    public static final String DEFAULT_NAME = "";

    /** A type with no boosts. */
    public static final DocumentType UNBOOSTED = new DocumentType(Optional.empty(), Optional.empty());
}
