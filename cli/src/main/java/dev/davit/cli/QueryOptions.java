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
import dev.davit.result.StringSimilarity;
import dev.davit.result.Suggestion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    /** The names as they are typed. */
    enum Similarity {
        LEVENSHTEIN,
        JARO_WINKLER,
        JACCARD;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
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

    @Option(names = "--stored", description = "Show each hit's stored text and values in full.")
    boolean stored;

    @Option(names = "--count", paramLabel = "NAME", split = ",", description = "Count the tags of all the hits.")
    List<String> counted = new ArrayList<>();

    @Option(names = "--rerank", paramLabel = "FIELD", description = "Order the hits shown by how like the query it is.")
    @Nullable
    String rerank;

    @Option(
            names = "--similarity",
            paramLabel = "NAME",
            description = "For --rerank: jaro-winkler, levenshtein or jaccard.")
    Similarity similarity = Similarity.JARO_WINKLER;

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

    /** Tells whether an answer needs the text of documents even where no person reads it. */
    boolean needsText() {
        return stored || rerank != null;
    }

    /** Fails before the first query if the syntax or a tag is not available. */
    void requireNames(Searcher<?> searcher) {
        String name = syntax;
        if (name != null) {
            searcher.snapshots().forEach(snapshot -> Syntaxes.require(snapshot, name));
        }
        counted.forEach(tag -> UsageException.naming(
                "--count",
                () -> searcher.search(snapshot -> snapshot.search(Query.none())).tagCounts(tag)));
    }

    <K> Answer answer(Searcher<K> searcher, String query) {
        int size = size();
        long start = System.nanoTime();
        Results<K> results = searcher.search(snapshot -> start(snapshot, query));
        Hits<K> hits = reranked(inTime(results, start).page(offset, size), query);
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
        Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
        counted.forEach(tag -> counts.put(tag, inTime(results, start).tagCounts(tag)));
        return new Answer(hits, offset, total, micros, steps, explanations, counts, stored);
    }

    /** A suggester reads any text as a search box does, so its correction is tried as the query was. */
    Optional<Suggestion> correction(Searcher<?> searcher, String query) {
        Suggester suggester = searcher.snapshots().get(0).suggester();
        try {
            return (timeLimit == null ? suggester : suggester.within(Duration.ofMillis(timeLimit)))
                    .didYouMean(query)
                    .filter(other -> answer(searcher, other.text()).total().orElse(0) > 0);
        } catch (QueryException | SearchTimeoutException e) {
            return Optional.empty(); // The query itself has had its answer.
        }
    }

    private <K> Results<K> start(Snapshot<K> snapshot, String text) {
        String name = syntax == null ? snapshot.schema().syntax() : syntax;
        return timeLimit == null
                ? snapshot.search(text, name)
                : snapshot.search(text, name, Duration.ofMillis(timeLimit));
    }

    private <K> Hits<K> reranked(Hits<K> hits, String query) {
        String field = rerank;
        return field == null
                ? hits
                : UsageException.naming(
                        "--rerank", () -> hits.rerank(query, StringSimilarity.valueOf(similarity.name()), field));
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
