package dev.davit;

import dev.davit.internal.Deadline;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.Columns;
import dev.davit.internal.backend.Search;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.catalog.FieldChoice;
import dev.davit.internal.match.Condition;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.internal.plan.PlanSource;
import dev.davit.internal.plan.Planner;
import dev.davit.query.Query;
import dev.davit.result.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query on one snapshot, with the options that its backend applies by itself: fields and filters. */
final class IndexSearch<K> implements Ranking<K> {
    private final Snapshot<K> snapshot;
    private final Source source;
    private final FieldChoice fields;
    private final Node query;
    private final List<Node.And.Clause> filters;
    private final Search search;

    /** Gives the query. Text is parsed again for other fields, since a search box decides by what it finds in them. */
    interface Source {
        Query read(Catalog fields, Deadline deadline);
    }

    private IndexSearch(
            Snapshot<K> snapshot, Source source, FieldChoice fields, Node query, List<Node.And.Clause> filters) {
        this.snapshot = snapshot;
        this.source = source;
        this.fields = fields;
        this.query = query;
        this.filters = filters;
        Search unfiltered = snapshot.prepare(query);
        this.search = filters.isEmpty() ? unfiltered : unfiltered.filtered(filters);
    }

    static <K> IndexSearch<K> of(Snapshot<K> snapshot, Source source, Deadline deadline) {
        Catalog catalog = snapshot.catalog();
        return new IndexSearch<>(
                snapshot, source, FieldChoice.ALL, catalog.bind(source.read(catalog, deadline)), List.of());
    }

    IndexSearch<K> choosing(BiFunction<FieldChoice, Catalog, FieldChoice> change, Deadline deadline) {
        FieldChoice chosen = change.apply(fields, snapshot.catalog());
        Catalog catalog = snapshot.catalog().searching(chosen);
        return new IndexSearch<>(snapshot, source, chosen, catalog.bind(source.read(catalog, deadline)), filters);
    }

    IndexSearch<K> filtered(Query filter) {
        return filtered(snapshot.catalog().bind(filter), false);
    }

    IndexSearch<K> filtered(Collection<? extends K> keys, boolean excluded) {
        Set<String> texts = keys.stream()
                .map(snapshot.items().keys()::encode)
                .filter(Unicode::isWellFormed) // No other key can be present, and UTF-8 would turn it into one that is.
                .collect(Collectors.toUnmodifiableSet());
        return filtered(new Node.Filter(new Condition.Keys(texts), "keys: " + texts.size()), excluded);
    }

    Snapshot<K> snapshot() {
        return snapshot;
    }

    Map<Integer, Search.Description> describe(int[] documents, Deadline deadline) {
        return snapshot.use(view -> search.describe(documents, deadline));
    }

    @Override
    public List<Candidate<K>> page(int offset, int limit, Deadline deadline) {
        return snapshot.use(view -> {
            List<Search.Ranked> ranked = search.page(offset, limit, deadline);
            List<Candidate<K>> hits = new ArrayList<>(ranked.size());
            Columns columns = view.columns();
            for (Search.Ranked hit : ranked) {
                hits.add(candidate(hit.document(), hit.key(), hit.score(), columns));
            }
            return hits;
        });
    }

    @Override
    public int count(Deadline deadline) {
        return snapshot.use(view -> search.count(deadline));
    }

    @Override
    public void forEach(Consumer<Candidate<K>> action, Deadline deadline) {
        snapshot.use(view -> {
            Columns columns = view.columns();
            search.forEach((document, score) -> action.accept(candidate(document, null, score, columns)), deadline);
            return view;
        });
    }

    @Override
    public Map<IndexSearch<K>, BitSet> documents(Deadline deadline) {
        return Map.of(this, snapshot.use(view -> search.matching(Node.And.filtered(query, filters), null, deadline)));
    }

    @Override
    public Optional<Explained<K>> explain(K key, Deadline deadline) {
        return filtered(List.of(key), false).page(0, 1, deadline).stream()
                .findFirst()
                .map(hit -> new Candidate<>(this, hit.document(), hit.score(), 1))
                .flatMap(hit -> describe(new int[] {hit.document().number()}, deadline).values().stream()
                        .findFirst()
                        .map(description -> new Explained<>(hit, ScoreExplainer.explain(description, snapshot))));
    }

    @Override
    public Plan plan(Deadline deadline) {
        return snapshot.use(view -> Planner.run(
                Node.And.filtered(query, filters),
                new PlanSource() {
                    @Override
                    public BitSet matching(Node part, @Nullable BitSet within) {
                        deadline.check();
                        return search.matching(part, within, deadline);
                    }

                    @Override
                    public double share(Target target, String term) {
                        return view.documentFrequency(term) / (double) Math.max(1, view.size());
                    }
                },
                search.backendQuery(deadline)));
    }

    @Override
    public Ranking<K> inEachIndex(UnaryOperator<IndexSearch<K>> change) {
        return change.apply(this);
    }

    @Override
    public Stream<Snapshot<K>> snapshots() {
        return Stream.of(snapshot);
    }

    private IndexSearch<K> filtered(Node filter, boolean excluded) {
        List<Node.And.Clause> more = new ArrayList<>(filters);
        more.add(new Node.And.Clause(filter, excluded));
        return new IndexSearch<>(snapshot, source, fields, query, List.copyOf(more));
    }

    private Candidate<K> candidate(int document, @Nullable String key, double score, Columns columns) {
        return new Candidate<>(this, new StoredDocument<>(snapshot, document, key, columns), score, 1);
    }
}
