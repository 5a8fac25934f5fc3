package dev.davit;

import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Search;
import dev.davit.result.FieldMatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The hits of one call, whose details are fetched together when someone first reads them. */
final class Page<K> {
    /** Details are fetched for ranks below this, then for four times as many, and so on: few reads, little waste. */
    private static final int FIRST_FETCH = 16;

    private static final int LARGEST_FETCH = 16_384;

    private final List<Candidate<K>> ranked;
    private final @Nullable Duration timeLimit;
    private final Map<Integer, Map<String, FieldMatch>> fieldsByRank = new HashMap<>();

    Page(List<Candidate<K>> ranked, @Nullable Duration timeLimit) {
        this.ranked = ranked;
        this.timeLimit = timeLimit;
    }

    List<Hit<K>> hits() {
        List<Hit<K>> hits = new ArrayList<>(ranked.size());
        for (Candidate<K> hit : ranked) {
            hits.add(new Hit<>(this, hits.size(), hit.document(), hit.score()));
        }
        return hits;
    }

    synchronized Map<String, FieldMatch> fields(int rank) {
        if (!fieldsByRank.containsKey(rank)) {
            fetchAround(rank);
        }
        return Objects.requireNonNull(fieldsByRank.get(rank));
    }

    private void fetchAround(int rank) {
        int from = 0;
        int to = FIRST_FETCH;
        while (to <= rank) {
            from = to;
            to += Math.min(3 * to, LARGEST_FETCH);
        }
        Deadline deadline = Deadline.after(timeLimit);
        deadline.check();
        IntStream.range(from, Math.min(to, ranked.size()))
                .boxed()
                .collect(Collectors.groupingBy(each -> ranked.get(each).origin()))
                .forEach((origin, ranks) -> fetch(origin, ranks, deadline));
    }

    private void fetch(IndexSearch<K> origin, List<Integer> ranks, Deadline deadline) {
        Map<Integer, Search.Description> descriptions =
                origin.describe(ranks.stream().mapToInt(this::document).sorted().toArray(), deadline);
        for (int rank : ranks) {
            Search.Description description = Objects.requireNonNull(descriptions.get(document(rank)));
            double boost = description.boost() * ranked.get(rank).factor();
            Map<String, FieldMatch> fields = new HashMap<>();
            description
                    .match()
                    .fields()
                    .forEach((name, field) -> fields.put(
                            name,
                            new FieldMatch(field.score() * boost, field.spans().locations())));
            fieldsByRank.put(rank, origin.snapshot().inFieldOrder(fields));
        }
    }

    private int document(int rank) {
        return ranked.get(rank).document().number();
    }
}
