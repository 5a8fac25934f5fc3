package dev.davit.internal.match;

import dev.davit.schema.DocumentType;

/**
 * What a document's boost is computed from.
 *
 * @param type the name of its type
 * @param freshness its date in seconds since 1970, or NaN
 * @param magnitude its number, or NaN
 */
public record BoostValues(String type, double freshness, double magnitude) {
    /** Those of a document with neither value. */
    public static final BoostValues NONE = new BoostValues(DocumentType.DEFAULT_NAME, Double.NaN, Double.NaN);

    /** Tells whether the document has neither value, and so a boost of 1 whatever its type. */
    public boolean isEmpty() {
        return Double.isNaN(freshness) && Double.isNaN(magnitude);
    }

    /** Returns these values, with others in place of those that were not set. */
    public BoostValues or(BoostValues others) {
        return new BoostValues(
                type.equals(DocumentType.DEFAULT_NAME) ? others.type : type,
                Double.isNaN(freshness) ? others.freshness : freshness,
                Double.isNaN(magnitude) ? others.magnitude : magnitude);
    }
}
