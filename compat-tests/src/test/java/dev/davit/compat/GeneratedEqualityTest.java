package dev.davit.compat;

import static dev.davit.compat.support.SameAnswers.assertSameContents;
import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Backend;
import dev.davit.Batch;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.Snapshot;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.CustomCode;
import dev.davit.compat.support.Generator;
import dev.davit.query.Query;
import dev.davit.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An edited index on any backend answers as a fresh memory index of the documents that remain. For a longer hunt, run with
 * {@code -Ddavit.seeds=1000}.
 */
class GeneratedEqualityTest {
    private static final int SEEDS = Integer.getInteger("davit.seeds", 6);

    private final List<FullTextIndex<Integer>> opened = new ArrayList<>();
    private final Map<Backends, FullTextIndex<Integer>> edited = new EnumMap<>(Backends.class);
    private final Map<Integer, Document<Integer>> live = new TreeMap<>();
    private Generator generator;
    private Schema schema;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    static IntStream fewerSeeds() {
        return IntStream.range(0, SEEDS / 6).map(seed -> -1 - seed);
    }

    @AfterEach
    void close() {
        opened.forEach(FullTextIndex::close);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterEdits(int seed) {
        start(seed);
        for (int round = 0; round < 2; round++) {
            for (int commit = 0; commit < 3; commit++) {
                edit(1 + generator.below(30), 60, 14);
            }
            compare(edited.values().stream().map(FullTextIndex::snapshot).toList(), 60, 40, 3);
        }
    }

    /** Thousands of documents give postings several blocks, which a search for the top can skip. */
    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void inALargeCorpus(int seed) {
        start(seed);
        edit(4_000, 8_000, 4);
        edit(700, 8_000, 4);
        edit(50, 8_000, 4);
        compare(List.of(edited.get(Backends.LUCENE).snapshot()), 50, 40, 2);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void afterMovingBetweenBackends(int seed) throws IOException {
        start(seed);
        edit(60, 60, 14);
        edit(20, 60, 14);
        List<Snapshot<Integer>> moved = new ArrayList<>();
        for (FullTextIndex<Integer> source : edited.values()) {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            source.snapshot().save(saved);
            for (Backends target : Backends.values()) {
                moved.add(open(target.create().load(new ByteArrayInputStream(saved.toByteArray())))
                        .snapshot());
                moved.add(open(source.snapshot().copyTo(target.create())).snapshot());
            }
        }
        compare(moved, 60, 20, 2);
    }

    private void start(int seed) {
        generator = new Generator(seed);
        schema = generator.schema();
        live.put(-1, generator.everyField(-1));
        for (Backends backend : Backends.values()) {
            edited.put(backend, fresh(backend));
        }
    }

    private void edit(int changes, int keys, int longestValue) {
        List<Consumer<Batch<Integer>>> edits = new ArrayList<>();
        for (int i = 0; i < changes; i++) {
            int key = generator.below(keys);
            if (generator.below(5) == 0) {
                live.remove(key);
                edits.add(batch -> batch.remove(key));
            } else {
                Document<Integer> document = generator.document(key, longestValue);
                live.put(key, document);
                edits.add(batch -> batch.add(document));
            }
        }
        edited.values().forEach(index -> index.batch(batch -> edits.forEach(edit -> edit.accept(batch))));
    }

    private void compare(List<Snapshot<Integer>> snapshots, int keys, int queries, int depth) {
        Snapshot<Integer> wanted = fresh(Backends.MEMORY).snapshot();
        snapshots.forEach(found -> assertSameContents(
                found, wanted, IntStream.range(-1, keys).boxed().toList()));
        int withHits = 0;
        for (int i = 0; i < queries; i++) {
            Query query = generator.query(generator.below(depth + 1));
            for (Snapshot<Integer> found : snapshots) {
                withHits += Math.min(1, assertSameResults(found, wanted, query));
            }
        }
        assertThat(withHits).as("queries with hits").isGreaterThan(queries * snapshots.size() / 8);
    }

    private FullTextIndex<Integer> fresh(Backends backend) {
        FullTextIndex<Integer> index =
                CustomCode.define(backend.builder().schema(schema)).build();
        opened.add(index);
        index.addAll(live.values());
        return index;
    }

    private FullTextIndex<Integer> open(Backend backend) {
        FullTextIndex<Integer> index = CustomCode.define(FullTextIndex.builder(Keys.INT))
                .backend(backend)
                .build();
        opened.add(index);
        return index;
    }
}
