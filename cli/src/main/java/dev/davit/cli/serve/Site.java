package dev.davit.cli.serve;

import dev.davit.FullTextIndex;
import dev.davit.Hit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What a server serves.
 *
 * @param name stands at the top of the page
 * @param texts gives whatever text of a hit is at hand, by field
 * @param syntaxes those that a request may name; the first is the default
 * @param timeLimit for each request
 */
public record Site(
        String name,
        FullTextIndex<?> index,
        Function<Hit<?>, Map<String, List<String>>> texts,
        List<String> syntaxes,
        Duration timeLimit) {}
