package dev.davit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Hands writes to executors one at a time, in order, so that none holds a thread while it waits for another. */
final class WriteQueue {
    /** Completes, always normally, when the last write that was queued is over. */
    private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

    CompletableFuture<Void> submit(Runnable write, Executor executor) {
        // The caller gets a future of its own, so that cancelling it cannot let the next write start early.
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        CompletableFuture<Boolean> queued = new CompletableFuture<>();
        synchronized (this) {
            last = last.runAfterBothAsync(
                            queued,
                            () -> {
                                if (!outcome.isDone()) {
                                    write.run();
                                }
                            },
                            executor)
                    .handle((done, failure) ->
                            failure == null ? outcome.complete(null) : outcome.completeExceptionally(failure));
        }
        queued.complete(true); // An executor may run the write on this thread, which must not be inside the lock.
        return outcome;
    }
}
