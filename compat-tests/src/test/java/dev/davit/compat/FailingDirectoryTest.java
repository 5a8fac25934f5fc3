package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.davit.Backend;
import dev.davit.Batch;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.FaultyDirectory;
import dev.davit.error.StorageException;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fails the directory at each step of a write in turn. */
@Timeout(240)
class FailingDirectoryTest {
    private static final List<String> BEFORE = List.of("KEPT", "OLD", "REMOVED");
    private static final List<String> AFTER = List.of("ADDED", "KEPT", "NEW");

    @ParameterizedTest
    @EnumSource
    void aBatchIsWholeOrAbsentAndItsErrorSaysWhich(FaultyDirectory.Fault fault) throws IOException {
        int failures = 0;
        for (int steps = 0; ; steps++) {
            FaultyDirectory directory = new FaultyDirectory();
            try (FullTextIndex<Integer> index = open(directory)) {
                index.batch(FailingDirectoryTest::fill);
                directory.failAfter(steps, fault);
                Throwable failure = catchThrowable(() -> index.batch(batch -> {
                    batch.add(2, "new");
                    batch.remove(3);
                    batch.add(Document.of(4).field("extra", "added"));
                }));
                boolean struck = directory.heal();

                List<String> stored = terms(directory);
                assertThat(stored).as("after %d steps: %s", steps, failure).isIn(allowedAfter(failure));
                assertThat(terms(directory.afterPowerCut()))
                        .isIn(failure == null ? List.of(AFTER) : List.of(BEFORE, AFTER));

                List<String> continued =
                        Stream.concat(stored.stream(), Stream.of("ZEAL")).toList();
                Throwable late = catchThrowable(() -> index.add(5, "zeal"));
                if (late != null) {
                    // The fault struck a merge, which may take this one write down with it.
                    assertThat(late).isInstanceOf(StorageException.class).hasStackTraceContaining("MergeThread");
                    assertThat(terms(directory)).as("after %s", late).isIn(allowedAfter(late, stored, continued));
                    index.add(5, "zeal");
                }
                assertThat(index.snapshot().terms().terms())
                        .as("after %d steps", steps)
                        .isEqualTo(continued);
                assertThat(terms(directory.afterPowerCut()))
                        .as("after %d steps", steps)
                        .isEqualTo(continued);
                failures += failure == null ? 0 : 1;
                if (!struck) {
                    break;
                }
            }
        }
        assertThat(failures).isGreaterThan(30);
    }

    @ParameterizedTest
    @EnumSource
    void aCopyThatFailsCanBeMadeAgain(FaultyDirectory.Fault fault) {
        try (FullTextIndex<Integer> source = Backends.MEMORY.builder().build()) {
            source.batch(FailingDirectoryTest::fill);
            int steps = 0;
            for (boolean struck = true; struck; steps++) {
                FaultyDirectory directory = new FaultyDirectory();
                Backend target = LuceneBackend.of(directory);
                directory.failAfter(steps, fault);
                Throwable failure = catchThrowable(() -> source.snapshot().copyTo(target));
                struck = directory.heal();

                Throwable again = catchThrowable(() -> source.snapshot().copyTo(target));
                assertThat(again == null ? BEFORE : AFTER)
                        .as("after %d steps: %s, then %s", steps, failure, again)
                        .isIn(allowedAfter(failure));
                assertThat(terms(directory)).isEqualTo(BEFORE);
            }
            assertThat(steps).isGreaterThan(30);
        }
    }

    /** Enough commits to start merges, which fail in the background or while the index closes. */
    @Test
    void everyAcknowledgedCommitSurvivesFaultsAtRandom() {
        Random random = new Random(1);
        FaultyDirectory directory = new FaultyDirectory();
        Map<String, Boolean> acknowledged = new TreeMap<>();
        List<FaultyDirectory.Fault> faults = List.of(FaultyDirectory.Fault.values());
        for (int life = 0; life < 6; life++) {
            try (FullTextIndex<Integer> index = open(directory)) {
                for (int write = 0; write < 30; write++) {
                    int key = acknowledged.size();
                    directory.failAfter(random.nextInt(400), faults.get(random.nextInt(faults.size())));
                    Throwable failure = catchThrowable(() -> index.batch(batch -> {
                        batch.add(2 * key, "K" + key);
                        batch.add(2 * key + 1, "K" + key);
                    }));
                    acknowledged.put("K" + key, allowedAfter(failure).equals(List.of(AFTER)));
                }
                directory.failAfter(random.nextInt(5), FaultyDirectory.Fault.DEVICE_GONE);
            }
            directory.heal();
            try (FullTextIndex<Integer> index = open(directory)) {
                acknowledged.forEach((term, kept) ->
                        assertThat(index.search(term).count()).as(term).isIn(kept ? List.of(2) : List.of(0, 2)));
            }
        }
        assertThat(acknowledged.values()).contains(true, false);
    }

    private static List<List<String>> allowedAfter(Throwable failure) {
        return allowedAfter(failure, BEFORE, AFTER);
    }

    /** Returns what the index may hold after a write that ended so. */
    private static List<List<String>> allowedAfter(Throwable failure, List<String> before, List<String> after) {
        if (failure == null) {
            return List.of(after);
        }
        assertThat(failure).isInstanceOf(StorageException.class);
        assertThat(failure.getMessage()).containsAnyOf("No space left", "Input/output error");
        if (failure.getMessage().contains("whole or not at all")) {
            return List.of(before, after);
        }
        return List.of(failure.getMessage().contains("was committed") ? after : before);
    }

    private static void fill(Batch<Integer> batch) {
        batch.add(1, "kept");
        batch.add(2, "old");
        batch.add(3, "removed");
    }

    private static FullTextIndex<Integer> open(Directory directory) {
        return FullTextIndex.builder(Keys.INT)
                .backend(LuceneBackend.of(directory))
                .build();
    }

    private static List<String> terms(Directory directory) {
        try (FullTextIndex<?> index = FullTextIndex.open(LuceneBackend.of(directory))) {
            return index.snapshot().terms().terms().toList();
        }
    }
}
