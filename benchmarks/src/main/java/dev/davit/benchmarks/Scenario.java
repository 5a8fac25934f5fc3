package dev.davit.benchmarks;

import dev.davit.FullTextIndex;
import dev.davit.Hits;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;

/** The comparisons. In each, the ratio is the contender's time divided by the reference's. */
public enum Scenario {
    /** The main comparison. */
    SPEED("Davit / Lucene") {
        @Override
        List<Race> races() throws IOException {
            return againstBaseline(1, IndexSearcher::new);
        }
    },
    /** The same on ten times the documents. */
    SCALE("Davit / Lucene, ten copies") {
        @Override
        List<Race> races() throws IOException {
            return againstBaseline(10, IndexSearcher::new);
        }
    },
    /** The same again, with a baseline that weighs a word alike in both fields. */
    RARITY("Davit / Lucene with one idf for both fields, ten copies") {
        @Override
        List<Race> races() throws IOException {
            return againstBaseline(10, SharedRaritySearcher::new);
        }
    },
    /** After every tenth document is removed. */
    REMOVED("A tenth removed / fresh") {
        @Override
        List<Race> races() throws IOException {
            return againstPlain(withTenthRemoved());
        }
    },
    /** After every tenth document is replaced. */
    REPLACED("A tenth replaced / fresh") {
        @Override
        List<Race> races() throws IOException {
            FullTextIndex<Integer> index = Indexes.scratch(1);
            index.addAll(
                    Gcide.read().stream().filter(entry -> entry.id() % 10 == 0).toList(), 1, added -> {});
            return againstPlain(index);
        }
    },
    /** Each call follows a commit that removes one more document. The reference waits for it too, to be as cold. */
    FIRST("First query after a removal / fresh") {
        @Override
        List<Race> races() throws IOException {
            FullTextIndex<Integer> index = withTenthRemoved();
            AtomicInteger next = new AtomicInteger(1);
            return againstPlain(index).stream()
                    .map(race -> new Race(
                            race.group(),
                            race.name(),
                            race.reference(),
                            race.contender(),
                            () -> index.remove(next.getAndAdd(10))))
                    .toList();
        }
    },
    /** With freshness and field boosts. */
    BOOSTED("Boosts on / off") {
        @Override
        List<Race> races() {
            return againstPlain(Indexes.boosted());
        }
    },
    /** With the titles spread over 5,000 dynamic fields, as short attributes are. */
    ATTRIBUTES("Titles in 5,000 dynamic fields / in one") {
        @Override
        List<Race> races() {
            return againstPlain(Indexes.dynamic("titles", Entry::title, "body", Entry::body));
        }
    },
    /** With the bodies spread over 5,000 dynamic fields, so that a common word is in all of them. */
    DYNAMIC("Bodies in 5,000 dynamic fields / in one") {
        @Override
        List<Race> races() {
            return againstPlain(Indexes.dynamic("bodies", Entry::body, "title", Entry::title));
        }
    },
    /** With a thesaurus of 2,000 entries. */
    THESAURUS("Thesaurus / none") {
        @Override
        List<Race> races() {
            return againstPlain(Indexes.thesaurus());
        }
    },
    /** The top ten with their locations. */
    LOCATIONS("Top 10 with locations / without") {
        @Override
        List<Race> races() {
            FullTextIndex<Integer> index = Indexes.plain(1);
            return eachQuery(
                    text -> top(index, text), text -> located(index.search(text).top(10)));
        }
    },
    /** Every hit with its locations. */
    EVERYTHING("All hits with locations / top 10") {
        @Override
        List<Race> races() {
            FullTextIndex<Integer> index = Indexes.plain(1);
            return eachQuery(
                    text -> top(index, text), text -> located(index.search(text).all()));
        }
    },
    /** The memory backend. */
    MEMORY("Memory backend / Lucene backend") {
        @Override
        List<Race> races() {
            FullTextIndex<Integer> index = Indexes.plainBuilder().build();
            index.addAll(Gcide.read());
            return againstPlain(index);
        }
    },
    /** Jobs that are not single queries. */
    OTHER("Other") {
        @Override
        List<Race> races() throws IOException {
            return List.of(
                    twoThreads(),
                    addThenSearch(),
                    opening("Opening an index: Davit / Lucene", UnaryOperator.identity()),
                    opening("Opening with `skipChecksums()`: Davit / Lucene", LuceneBackend::skipChecksums));
        }
    };

    final String title;

    Scenario(String title) {
        this.title = title;
    }

    abstract List<Race> races() throws IOException;

    private static List<Race> againstBaseline(int copies, Function<IndexReader, IndexSearcher> searchers)
            throws IOException {
        Baseline baseline = new Baseline(Indexes.baseline(copies), searchers);
        FullTextIndex<Integer> index = Indexes.plain(copies);
        List<Race> races = new ArrayList<>();
        for (Workload.Item query : Workload.queries()) {
            List<String> words = query.words();
            if (baseline.top(query.kind(), words).isEmpty()
                    || top(index, query.text()).isEmpty()) {
                throw new IllegalStateException("nothing is found for " + query.text());
            }
            races.add(new Race(
                    query.kind(),
                    query.text(),
                    () -> baseline.top(query.kind(), words),
                    () -> top(index, query.text())));
        }
        return races;
    }

    private static List<Race> againstPlain(FullTextIndex<Integer> contender) {
        FullTextIndex<Integer> plain = Indexes.plain(1);
        return eachQuery(text -> top(plain, text), text -> top(contender, text));
    }

    private static List<Race> eachQuery(Function<String, Object> reference, Function<String, Object> contender) {
        return Workload.queries().stream()
                .map(query -> new Race(
                        query.kind(),
                        query.text(),
                        () -> reference.apply(query.text()),
                        () -> contender.apply(query.text())))
                .toList();
    }

    private static FullTextIndex<Integer> withTenthRemoved() throws IOException {
        FullTextIndex<Integer> index = Indexes.scratch(1);
        index.batch(batch -> IntStream.rangeClosed(1, index.size() / 10).forEach(i -> batch.remove(10 * i)));
        return index;
    }

    private static Race twoThreads() {
        FullTextIndex<Integer> index = Indexes.plain(1);
        List<Workload.Item> queries = Workload.queries();
        Callable<Object> all =
                () -> queries.stream().map(query -> top(index, query.text())).toList();
        return new Race("All queries on each of two threads / on one", "", all::call, () -> {
            ExecutorService other = Executors.newSingleThreadExecutor();
            try {
                Future<Object> theirs = other.submit(all);
                return List.of(all.call(), theirs.get());
            } finally {
                other.shutdown();
            }
        });
    }

    private static Race addThenSearch() throws IOException {
        AtomicInteger next = new AtomicInteger(100_000_000);
        Function<FullTextIndex<Integer>, Race.Job> job = index -> () -> {
            index.add(new Entry(
                    next.incrementAndGet(), "Davit", "A small crane that lowers a boat from the side of a ship."));
            return top(index, "confiscation");
        };
        return new Race(
                "One add, then one search: ten copies / one",
                "",
                job.apply(Indexes.scratch(1)),
                job.apply(Indexes.scratch(10)));
    }

    private static Race opening(String group, UnaryOperator<LuceneBackend> options) throws IOException {
        Path folder = Indexes.baseline(1);
        return new Race(
                group,
                "",
                () -> {
                    try (Baseline baseline = new Baseline(folder, IndexSearcher::new)) {
                        return baseline.top("term", List.of("anchor"));
                    }
                },
                () -> {
                    try (FullTextIndex<?> index =
                            FullTextIndex.open(options.apply(LuceneBackend.at(Indexes.folder("davit", 1))))) {
                        return index.search("anchor").top(10).keys();
                    }
                });
    }

    private static List<Integer> top(FullTextIndex<Integer> index, String query) {
        return index.search(query).top(10).keys();
    }

    private static int located(Hits<Integer> hits) {
        return hits.stream()
                .flatMap(hit -> hit.fields().values().stream())
                .mapToInt(field -> field.locations().size())
                .sum();
    }
}
