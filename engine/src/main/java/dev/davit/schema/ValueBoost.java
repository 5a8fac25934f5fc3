package dev.davit.schema;

import dev.davit.error.SchemaException;
import dev.davit.internal.Limits;
import java.util.Optional;

/**
 * A boost by a document's date or number. Among the live documents of one type, the lowest value gives 1, the highest
 * gives the multiplier, and the rest lie on the line between.
 *
 * @param multiplier from 1 to 1,000,000,000
 * @param from the member of a JSON record that holds the value; empty where code supplies it
 */
public record ValueBoost(double multiplier, Optional<String> from) {
    /** Throws {@link SchemaException} for a multiplier out of range. */
    public ValueBoost {
        if (multiplier < 1 || !Limits.isBoost(multiplier)) {
            throw new SchemaException("a multiplier must be from 1 to " + (long) Limits.BOOST + ", not " + multiplier);
        }
    }

    /** Creates a boost whose value comes from code. */
    public ValueBoost(double multiplier) {
        this(multiplier, Optional.empty());
    }
}
