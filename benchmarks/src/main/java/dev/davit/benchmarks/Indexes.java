package dev.davit.benchmarks;

import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** The indexes that the benchmarks search. Each is built on first use, and kept for the rest of the run. */
final class Indexes {
    static final Path FOLDER = Path.of("benchmarks", "target", "indexes");
    private static final int DYNAMIC_FIELDS = 5_000;
    private static final int THESAURUS_ENTRIES = 2_000;

    private Indexes() {}

    static IndexBuilder<Integer> plainBuilder() {
        return FullTextIndex.builder(Keys.INT)
                .objects(
                        Entry.class,
                        entry -> entry.key(Entry::id)
                                .field("title", Entry::title)
                                .field("body", Entry::body));
    }

    static Path folder(String name, int copies) {
        return FOLDER.resolve(name + "-" + copies);
    }

    /** Returns the folder of the baseline's index. */
    static Path baseline(int copies) throws IOException {
        Path folder = folder("lucene", copies);
        if (!Files.exists(folder)) {
            Baseline.index(Gcide.copies(Gcide.read(), copies), folder);
        }
        return folder;
    }

    static FullTextIndex<Integer> plain(int copies) {
        return open(folder("davit", copies), plainBuilder(), copies);
    }

    /** Returns a copy of the plain index that may be changed. */
    static FullTextIndex<Integer> scratch(int copies) throws IOException {
        plain(copies).close();
        Path copy = Files.createTempDirectory(FOLDER, "scratch");
        try (Stream<Path> files = Files.list(folder("davit", copies))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        return plainBuilder().backend(LuceneBackend.at(copy)).build();
    }

    /** Has field boosts, and dates spread evenly and at random over ten years, with a multiplier of 2. */
    static FullTextIndex<Integer> boosted() {
        Function<Entry, Instant> date = entry -> Instant.ofEpochSecond(
                new SplittableRandom(entry.id()).nextLong(Duration.ofDays(3650).toSeconds()));
        return open(
                folder("boosted", 1),
                FullTextIndex.builder(Keys.INT)
                        .objects(
                                Entry.class,
                                entry -> entry.key(Entry::id)
                                        .field("title", Entry::title, field -> field.boost(2.5))
                                        .field("body", Entry::body)
                                        .freshness(date, 2)),
                1);
    }

    /** Has one text of each entry in one of 5,000 dynamic fields, and the other in an ordinary field. */
    static FullTextIndex<Integer> dynamic(
            String family, Function<Entry, String> spread, String field, Function<Entry, String> other) {
        return open(
                folder(family, 1),
                FullTextIndex.builder(Keys.INT)
                        .objects(
                                Entry.class,
                                entry -> entry.key(Entry::id)
                                        .field(field, other)
                                        .dynamicFields(
                                                family,
                                                each -> Map.of(
                                                        family + each.id() % DYNAMIC_FIELDS, spread.apply(each)))),
                1);
    }

    /** Has 2,000 headwords, from all through the dictionary, as 1,000 pairs of synonyms. */
    static IndexBuilder<Integer> thesaurusBuilder(List<Entry> entries) {
        int stride = entries.size() / THESAURUS_ENTRIES;
        return plainBuilder().thesaurus(rules -> {
            for (int i = 0; i < THESAURUS_ENTRIES; i += 2) {
                rules.synonyms(
                        entries.get(i * stride).title(),
                        entries.get((i + 1) * stride).title());
            }
        });
    }

    static FullTextIndex<Integer> thesaurus() {
        return open(folder("thesaurus", 1), thesaurusBuilder(Gcide.read()), 1);
    }

    static long size(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    private static FullTextIndex<Integer> open(Path folder, IndexBuilder<Integer> builder, int copies) {
        builder.backend(LuceneBackend.at(folder));
        if (!Files.exists(folder)) {
            try (FullTextIndex<Integer> index = builder.build()) {
                index.addAll(Gcide.copies(Gcide.read(), copies), 1, added -> {});
            }
        }
        return builder.build();
    }
}
