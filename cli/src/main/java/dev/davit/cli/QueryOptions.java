package dev.davit.cli;

import dev.davit.Hits;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.Suggester;
import dev.davit.cli.output.Answer;
import dev.davit.error.QueryException;
import dev.davit.error.SearchTimeoutException;
import dev.davit.query.Query;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import dev.davit.result.Suggestion;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to run a query, and the running of one. */
final class QueryOptions {
    private static final int DEFAULT_LIMIT = 10;

    enum PlanFormat {
        TREE,
        JSON,
        DOT
    }

    @Option(names = "--limit", paramLabel = "N", description = "Show at most N hits. Default: 10.")
    @Nullable
    Integer limit;

    @Option(names = "--offset", paramLabel = "N", description = "Pass over the best N hits.")
    int offset;

    @Option(names = "--all", description = "Show every hit.")
    boolean all;

    @Option(names = "--brief", description = "Keys and scores only: no total, no fields.")
    boolean brief;

    @Option(names = "--syntax", paramLabel = "NAME", description = "The query syntax. Default: the schema's.")
    @Nullable
    String syntax;

    @Option(names = "--time-limit", paramLabel = "MS", description = "Give up on a query after so many milliseconds.")
    @Nullable
    Integer timeLimit;

    @Option(names = "--explain", description = "Show how each hit's score came about.")
    boolean explain;

    @Option(names = "--plan", description = "Show the execution plan after the hits.")
    boolean plan;

    @Option(names = "--plan-format", paramLabel = "FORMAT", description = "Show the plan alone, as tree, json or dot.")
    @Nullable
    PlanFormat planFormat;

    void validate() {
        if (all && limit != null) {
            throw new UsageException("give --all or --limit, not both");
        }
        UsageException.requireRange("--limit", size(), 0, Integer.MAX_VALUE);
        UsageException.requireRange("--offset", offset, 0, Integer.MAX_VALUE);
        UsageException.requireRange("--time-limit", timeLimit == null ? 1 : timeLimit, 1, Integer.MAX_VALUE);
    }

    /** Fails before the first query if the syntax is not available. */
    void requireSyntax(Snapshot<?> snapshot) {
        if (syntax != null) {
            Syntaxes.require(snapshot, syntax);
        }
    }

    <K> Answer answer(Snapshot<K> snapshot, String query) {
        int size = size();
        long start = System.nanoTime();
        Results<K> results = snapshot.search(parse(snapshot, query));
        Hits<K> hits = inTime(results, start).page(offset, size);
        long micros = (System.nanoTime() - start) / 1000;

        OptionalInt total = brief
                ? OptionalInt.empty()
                : OptionalInt.of(inTime(results, start).count());
        Optional<Plan> steps =
                plan || planFormat != null ? Optional.of(inTime(results, start).plan()) : Optional.empty();
        List<Explanation> explanations = !explain
                ? List.of()
                : hits.stream()
                        .map(hit -> inTime(results, start).explain(hit.key()).orElseThrow())
                        .toList();
        return new Answer(hits, offset, total, micros, steps, explanations);
    }

    /** A suggester reads any text as a search box does, so its correction is tried as the query was. */
    Optional<Suggestion> correction(Snapshot<?> snapshot, String query) {
        Suggester suggester = snapshot.suggester();
        try {
            return (timeLimit == null ? suggester : suggester.within(Duration.ofMillis(timeLimit)))
                    .didYouMean(query)
                    .filter(other -> answer(snapshot, other.text()).total().orElse(0) > 0);
        } catch (QueryException | SearchTimeoutException e) {
            return Optional.empty(); // The query itself has had its answer.
        }
    }

    private Query parse(Snapshot<?> snapshot, String text) {
        String name = syntax == null ? snapshot.schema().syntax() : syntax;
        return timeLimit == null
                ? snapshot.parse(text, name)
                : snapshot.parse(text, name, Duration.ofMillis(timeLimit));
    }

    private int size() {
        return all ? Integer.MAX_VALUE : Objects.requireNonNullElse(limit, DEFAULT_LIMIT);
    }

    /** The engine limits each call, so each gets what the earlier ones have left. */
    private <K> Results<K> inTime(Results<K> results, long start) {
        if (timeLimit == null) {
            return results;
        }
        Duration left = Duration.ofMillis(timeLimit).minusNanos(System.nanoTime() - start);
        return results.within(left.isNegative() ? Duration.ZERO : left);
    }
}
