package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Results;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.DocumentException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The executor is a queue that the test runs by hand, so nothing depends on timing. */
class FuturesTest extends OnEachBackend {
    private final Queue<Runnable> tasks = new ArrayDeque<>();

    @Test
    void writesTakeTurnsInOrderPastFailuresAndCancellations() {
        FullTextIndex<Integer> index = indexOf();
        CompletableFuture<Void> first = index.batchAsync(batch -> batch.add(1, "first"), tasks::add);
        CompletableFuture<Void> refused = index.addAllAsync(
                List.of(Document.of(2).text("x"), Document.of(3).tag("no", "x")), tasks::add);
        CompletableFuture<Void> cancelled = index.batchAsync(batch -> batch.add(4, "never"), tasks::add);
        CompletableFuture<Void> last = index.addAllAsync(List.of(Document.of(1).text("last")), tasks::add);
        cancelled.cancel(false);
        assertThat(index.size()).isZero();
        while (!last.isDone()) {
            assertThat(tasks).hasSize(1);
            tasks.remove().run();
        }
        assertThat(first).isCompleted();
        assertThatThrownBy(refused::join).hasCauseInstanceOf(DocumentException.class);
        assertThat(index.size()).isEqualTo(1);
        assertThat(keys(index, "last")).containsExactly(1);
    }

    @Test
    void anExecutorThatRefusesFailsEveryWaitingWrite() {
        FullTextIndex<Integer> index = indexOf();
        Executor shutDown = task -> {
            throw new RejectedExecutionException();
        };
        CompletableFuture<Void> first = index.batchAsync(batch -> batch.add(1, "ship"), tasks::add);
        List<CompletableFuture<Void>> waiting = Stream.generate(
                        () -> index.batchAsync(batch -> batch.remove(1), shutDown))
                .limit(5_000)
                .toList();
        tasks.remove().run();
        assertThat(first).isCompleted();
        assertThat(waiting).allMatch(CompletableFuture::isCompletedExceptionally);
        assertThat(index.batchAsync(batch -> batch.add(2, "ship"), Runnable::run))
                .isCompleted();
        assertThat(keys(index, "ship")).containsExactly(1, 2);
    }

    @Test
    void aSearchRunsOnTheExecutorAgainstItsOwnSnapshot() {
        FullTextIndex<Integer> index = indexOf("ship");
        CompletableFuture<Integer> count = index.search("ship").async(tasks::add, Results::count);
        index.add(2, "ship");
        assertThat(count).isNotDone();
        tasks.remove().run();
        assertThat(count).isCompletedWithValue(1);
    }

    @Test
    void cancellingStopsARunningSearch() {
        List<CompletableFuture<?>> search = new ArrayList<>();
        AtomicInteger tested = new AtomicInteger();
        search.add(indexOf("ship", "ship", "ship")
                .search("ship")
                .where(document -> tested.incrementAndGet() > 0 && search.get(0).cancel(false))
                .async(tasks::add, Results::count));
        tasks.remove().run();
        assertThat(tested).hasValue(1);
    }
}
