package dev.davit.internal.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one search treats the fields, by their stored names.
 *
 * @param searched those in which a word with no field restriction is looked for; null for all
 * @param boosts in place of the schema's
 */
public record FieldChoice(@Nullable Set<String> searched, Map<String, Double> boosts) {
    /** Every field, as the schema has it. */
    public static final FieldChoice ALL = new FieldChoice(null, Map.of());

    /** Returns this choice with other fields searched. */
    public FieldChoice searching(Set<String> fields) {
        return new FieldChoice(fields, boosts);
    }

    /** Returns this choice with one more boost. */
    public FieldChoice boosting(String field, double boost) {
        Map<String, Double> more = new HashMap<>(boosts);
        more.put(field, boost);
        return new FieldChoice(searched, more);
    }

    boolean searches(Field field) {
        return searched == null || searched.contains(field.name());
    }

    double boostOf(Field field) {
        return boosts.getOrDefault(field.name(), field.options().boost());
    }
}
