package dev.davit.cli.output;

import dev.davit.Hit;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The outcome of one query.
 *
 * @param offset how many better hits were passed over
 * @param total empty for a brief answer, whose hits' fields must not be read
 * @param micros the time to parse the query, rank the hits and read their keys
 * @param explanations one for each hit, or none
 * @param tagCounts by the name of the tag
 * @param showsStored whether each hit comes with all its stored text and values
 */
public record Answer(
        List<? extends Hit<?>> hits,
        int offset,
        OptionalInt total,
        long micros,
        Optional<Plan> plan,
        List<Explanation> explanations,
        Map<String, Map<String, Integer>> tagCounts,
        boolean showsStored) {
    boolean isBrief() {
        return total.isEmpty();
    }
}
