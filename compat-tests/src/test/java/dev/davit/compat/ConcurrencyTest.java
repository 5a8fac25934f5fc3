package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.StorageException;
import dev.davit.lucene.LuceneBackend;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lucene runs in a folder here, since it is open files that an interrupt or an early close would break. */
class ConcurrencyTest extends OnEachBackend {
    private static final int KEYS = 20;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @TempDir
    Path folder;

    private FullTextIndex<Integer> index;

    @BeforeEach
    void fill() {
        index = open(on(backend == Backends.LUCENE ? LuceneBackend.at(folder) : backend.create()));
        replaceAll("start");
    }

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
        index.close();
    }

    @Test
    void aSearchDoesNotWaitForAWriter() {
        index.batch(batch -> {
            batch.remove(0);
            assertThat(CompletableFuture.supplyAsync(() -> keys(index, "start"), threads)
                            .join())
                    .hasSize(KEYS);
            assertThat(CompletableFuture.supplyAsync(index::refresh, threads).join())
                    .isFalse();
        });
    }

    @Test
    void searchesSeeWholeBatchesWhileWritersTakeTurns() throws Exception {
        AtomicInteger writers = new AtomicInteger(2);
        Callable<Void> writer = () -> {
            try {
                for (int round = 0; round < 20; round++) {
                    replaceAll("t" + Thread.currentThread().getId() + "r" + round);
                }
            } finally {
                writers.decrementAndGet();
            }
            return null;
        };
        Callable<Void> reader = () -> {
            do {
                Snapshot<Integer> snapshot = index.snapshot();
                List<String> terms = snapshot.terms().terms().toList();
                assertThat(terms).hasSize(2);
                assertThat(snapshot.search(String.join(" ~ ", terms)).all())
                        .hasSize(KEYS)
                        .allMatch(hit ->
                                hit.fields().get("Unspecified").locations().size() == 2);
            } while (writers.get() > 0);
            return null;
        };
        runAll(List.of(writer, writer, reader, reader, reader));
    }

    @Test
    void noWriteIsLostAndEachIsVisibleAtOnce() throws Exception {
        AtomicInteger next = new AtomicInteger(KEYS);
        runAll(Collections.nCopies(4, () -> {
            for (int round = 0; round < 10; round++) {
                int key = next.getAndIncrement();
                index.add(Document.of(key).field("f" + key, "added"));
                assertThat(keys(index, "f" + key + "=added")).containsExactly(key);
            }
            return null;
        }));
        assertThat(keys(index, "added")).hasSize(40);
    }

    @Test
    void oneResultsObjectServesManyThreads() throws Exception {
        for (int round = 0; round < 20; round++) {
            Results<Integer> results = index.search("\"sh* ?stort\"");
            runAll(Collections.nCopies(4, () -> {
                assertThat(results.all())
                        .hasSize(KEYS)
                        .allMatch(hit -> hit.fields().size() == 1);
                assertThat(results.plan().root().resultingDocumentCount()).isEqualTo(KEYS);
                return null;
            }));
        }
    }

    @Test
    void anInterruptedSearchBreaksNothing() throws Exception {
        runAll(List.of(() -> {
            Thread.currentThread().interrupt();
            assertThat(best(index, "\"sh* start\"").fields()).hasSize(1);
            assertThat(Thread.interrupted()).isTrue();
            return null;
        }));
        assertThat(keys(index, "start")).hasSize(KEYS);
        assertThat(index.remove(0)).isTrue();
    }

    @Test
    void anInterruptedWriteIsWholeOrAbsentAndTheNextOneWorks() throws Exception {
        AtomicBoolean written = new AtomicBoolean();
        runAll(List.of(() -> {
            Thread.currentThread().interrupt();
            try {
                replaceAll("next");
                written.set(true);
            } catch (StorageException e) {
                written.set(e.getMessage().contains("was committed"));
            }
            assertThat(Thread.interrupted()).isTrue();
            return null;
        }));
        index.add(KEYS, "later");
        assertThat(keys(index, written.get() ? "next" : "start")).hasSize(KEYS);
    }

    @Test
    void closingLetsRunningSearchesEndCleanly() throws Exception {
        CountDownLatch searching = new CountDownLatch(30);
        Callable<Void> reader = () -> {
            assertThatIllegalStateException()
                    .isThrownBy(() -> {
                        while (best(index, "\"sh* start\"").fields().size() == 1) {
                            searching.countDown();
                        }
                    })
                    .withMessage("the index is closed");
            return null;
        };
        runAll(List.of(reader, reader, () -> {
            searching.await();
            index.close();
            return null;
        }));
    }

    private void replaceAll(String mark) {
        index.batch(batch -> IntStream.range(0, KEYS).forEach(key -> batch.add(key, "ship " + mark)));
    }

    private void runAll(List<Callable<Void>> tasks) throws Exception {
        for (Future<Void> done : threads.invokeAll(tasks)) {
            done.get();
        }
    }
}
