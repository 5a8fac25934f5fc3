package dev.davit.cli.serve;

import dev.davit.FullTextIndex;
import java.time.Duration;
import java.util.List;

/**
 * What a server serves.
 *
 * @param name stands at the top of the page
 * @param syntaxes those that a request may name; the first is the default
 * @param timeLimit for each request
 */
public record Site(String name, FullTextIndex<?> index, List<String> syntaxes, Duration timeLimit) {}
