package dev.davit;

import dev.davit.internal.backend.Search;
import dev.davit.result.FieldMatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The hits of one call, whose details are fetched together when someone first reads them. */
final class Page<K> {
    /** Details are fetched for ranks below this, then for four times as many, and so on: few reads, little waste. */
    private static final int FIRST_FETCH = 16;

    private static final int LARGEST_FETCH = 16_384;

    private final Results<K> results;
    private final List<Search.Ranked> ranked;
    private final Map<Integer, Map<String, FieldMatch>> fieldsByDocument = new HashMap<>();

    Page(Results<K> results, List<Search.Ranked> ranked) {
        this.results = results;
        this.ranked = ranked;
    }

    List<Hit<K>> hits() {
        KeyCodec<K> keys = snapshot().items().keys();
        List<Hit<K>> hits = new ArrayList<>(ranked.size());
        for (Search.Ranked hit : ranked) {
            hits.add(new Hit<>(this, hits.size(), keys.decode(hit.key()), hit.score()));
        }
        return hits;
    }

    Snapshot<K> snapshot() {
        return results.snapshot();
    }

    synchronized Map<String, FieldMatch> fields(int rank) {
        int document = ranked.get(rank).document();
        if (!fieldsByDocument.containsKey(document)) {
            fetch(rank);
        }
        return Objects.requireNonNull(fieldsByDocument.get(document));
    }

    private void fetch(int rank) {
        int from = 0;
        int to = FIRST_FETCH;
        while (to <= rank) {
            from = to;
            to += Math.min(3 * to, LARGEST_FETCH);
        }
        int[] documents = ranked.subList(from, Math.min(to, ranked.size())).stream()
                .mapToInt(Search.Ranked::document)
                .sorted()
                .toArray();
        results.describe(documents).forEach((document, description) -> {
            Map<String, FieldMatch> fields = new HashMap<>();
            description
                    .match()
                    .fields()
                    .forEach((name, field) -> fields.put(
                            name,
                            new FieldMatch(
                                    field.score() * description.boost(),
                                    field.spans().locations())));
            fieldsByDocument.put(document, snapshot().inFieldOrder(fields));
        });
    }
}
