package dev.davit.compat;

import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.davit.Backend;
import dev.davit.Batch;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.analysis.Extractor;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.DavitException;
import dev.davit.error.DocumentException;
import dev.davit.error.StorageException;
import dev.davit.query.Query;
import dev.davit.result.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches, bulk adding, snapshots, listeners, and several indexes on one place. */
class WritesTest extends OnEachBackend {

    @Test
    void aBatchAppliesInOrderAndBecomesVisibleAtItsEnd() {
        FullTextIndex<Integer> index = indexOf("old");
        index.batch(batch -> {
            batch.add(2, "gone");
            batch.remove(2);
            batch.remove(1);
            batch.add(1, "first");
            batch.add(1, "last");
            assertThat(index.snapshot().terms().terms()).containsExactly("OLD");
        });
        assertThat(index.snapshot().terms().terms()).containsExactly("LAST");
    }

    @Test
    void aBatchThatFailsLeavesNothingForTheNextCommit() {
        Backend place = backend.create();
        FullTextIndex<Integer> index = indexOf(on(place), "old");
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> index.batch(batch -> {
                    batch.remove(1);
                    batch.add(Document.of(2).field("extra", "lost"));
                    throw new ArithmeticException();
                }));
        index.add(3, "new");
        Snapshot<Integer> reopened = open(on(place)).snapshot();
        assertThat(reopened.terms().terms()).containsExactly("NEW", "OLD");
        assertThat(reopened.fields()).hasSize(1);
    }

    @Test
    void aBatchCannotCommitAfterItsBulkAddFailed() {
        FullTextIndex<Integer> index = indexOf();
        List<Document<Integer>> documents = new ArrayList<>(many(3_000));
        documents.set(2_000, Document.of(-1).text("x".repeat(10_001)));
        assertThatExceptionOfType(DavitException.class)
                .isThrownBy(() -> index.batch(batch -> assertThatExceptionOfType(DocumentException.class)
                        .isThrownBy(() -> batch.addAll(documents, 3, added -> {}))))
                .withMessageContaining("discarded");
        index.add(1, "ship");
        assertThat(index.size()).isOne();
    }

    @Test
    void aBatchIsUsableOnlyInsideItsCall() {
        FullTextIndex<Integer> index = indexOf();
        List<Batch<Integer>> leaked = new ArrayList<>();
        index.batch(batch -> {
            leaked.add(batch);
            assertThatIllegalStateException().isThrownBy(() -> index.add(1, "nested"));
        });
        assertThatIllegalStateException().isThrownBy(() -> leaked.get(0).add(1, "late"));
    }

    @Test
    void bulkAddingUsesThreadsReportsProgressAndKeepsTheLastOfAKey() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        FullTextIndex<Integer> index =
                open(backend.builder().extractor("watching").defineExtractor("watching", text -> {
                    threads.add(Thread.currentThread());
                    return List.of(new Extractor.Fragment(text, 0));
                }));
        List<Document<Integer>> documents = new ArrayList<>(many(3_000));
        IntStream.range(0, 1_000)
                .forEach(key -> documents.add(Document.of(3 * key).text("second")));
        List<Long> progress = new ArrayList<>();
        index.addAll(documents, 3, progress::add);
        assertThat(threads).hasSize(3);
        assertThat(progress).hasSizeGreaterThan(1).isSorted().endsWith(4_000L);
        assertThat(index.size()).isEqualTo(3_000);
        assertThat(index.search("second").count()).isEqualTo(1_000);
    }

    @Test
    void aSnapshotAndItsHitsDoNotChange() {
        FullTextIndex<Integer> index = indexOf("old ship", "ship");
        Snapshot<Integer> before = index.snapshot();
        Hit<Integer> unread = best(index, "old");
        for (int round = 0; round < 25; round++) {
            index.add(1, "boat " + round);
        }
        index.remove(2);
        assertThat(unread.fields().get("Unspecified").locations()).containsExactly(new Location(0, 0, 3));
        assertSameResults(before, indexOf("old ship", "ship").snapshot(), Query.parse("*"));
    }

    @Test
    void aClosedIndexSaysSo() {
        FullTextIndex<Integer> index = indexOf("ship");
        Results<Integer> results = index.search("ship");
        index.close();
        List.<Runnable>of(results::all, index::size, index::refresh, () -> index.add(2, "x"))
                .forEach(call ->
                        assertThatIllegalStateException().isThrownBy(call::run).withMessageContaining("closed"));
    }

    @Test
    void aListenerHearsEachCommitAndCanSaveIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("saved");
        List<Integer> sizes = new ArrayList<>();
        FullTextIndex<Integer> index = indexOf(
                backend.builder().onChange(now -> sizes.add(now.size())).onChange(now -> now.save(file)), "a", "b");
        index.remove(9);
        index.batch(batch -> {});
        index.remove(1);
        assertThat(sizes).containsExactly(2, 1);
        assertThat(keys(open(on(backend.create().load(file))), "*")).containsExactly(2);
        assertThat(folder.toFile().list()).containsExactly("saved");
    }

    @Test
    void aFailingListenerUndoesNothingAndStopsNoOther() {
        List<Integer> sizes = new ArrayList<>();
        FullTextIndex<Integer> index = open(backend.builder()
                .onChange(now -> {
                    throw new IOException("no room");
                })
                .onChange(now -> sizes.add(now.size())));
        assertThatExceptionOfType(DavitException.class)
                .isThrownBy(() -> index.add(1, "ship"))
                .withMessageContainingAll("was committed", "no room");
        assertThat(sizes).containsExactly(index.size()).containsExactly(1);
    }

    @Test
    void aSecondIndexReadsButWritesOnlyOnceTheFirstIsClosed() {
        Backend place = backend.create();
        FullTextIndex<Integer> first = indexOf(on(place), "a");
        FullTextIndex<Integer> second = open(on(place));
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> second.add(9, "x"))
                .withMessageContaining("another");
        first.add(Document.of(2).field("late", "b"));
        assertThat(second.size()).isOne();
        assertThat(second.refresh()).isTrue();
        assertThat(second.refresh()).isFalse();
        assertThat(keys(second, "late=b")).containsExactly(2);

        first.add(Document.of(3).field("later", "c"));
        first.close();
        second.add(4, "d");
        assertThat(keys(second, "a | b | later=c | d")).containsExactly(1, 2, 3, 4);
    }

    @Test
    void theFirstWriterStaysTheOnlyOneAfterAFailedBatch() {
        Backend place = backend.create();
        FullTextIndex<Integer> first = indexOf(on(place), "a");
        assertThatExceptionOfType(DocumentException.class)
                .isThrownBy(() -> first.batch(batch -> {
                    batch.remove(1);
                    batch.add(2, "x".repeat(10_001));
                }));
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> open(on(place)).add(9, "x"));
    }

    private static List<Document<Integer>> many(int count) {
        return IntStream.range(0, count)
                .mapToObj(key -> Document.of(key).text("first" + " ".repeat(300) + key))
                .toList();
    }
}
