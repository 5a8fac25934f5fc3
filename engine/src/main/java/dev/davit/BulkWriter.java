package dev.davit;

import dev.davit.error.DavitException;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses and writes documents on several threads. Each key keeps to one lane, so its last document wins. */
final class BulkWriter implements AutoCloseable {
    /** How much text, in UTF-16 units, is handed to a thread at a time. */
    private static final int CHUNK_WEIGHT = 1 << 17;

    /** Counted for each document, so that chunks of nearly empty ones stay small too. */
    private static final int DOCUMENT_WEIGHT = 64;

    private static final int CHUNKS_PER_LANE = 4;

    private final Transaction transaction;
    private final LongConsumer progress;
    private final List<Lane> lanes;
    private final Semaphore room;
    private final AtomicLong written = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private boolean usesThreads;

    private static final class Lane {
        /** Starts its thread on first use. */
        final ExecutorService executor = Executors.newSingleThreadExecutor(work -> new Thread(work, "davit-bulk"));

        List<ResolvedDocument> chunk = new ArrayList<>();
        long weight;
    }

    BulkWriter(Transaction transaction, int threads, LongConsumer progress) {
        this.transaction = transaction;
        this.progress = progress;
        this.lanes = Stream.generate(Lane::new).limit(threads).toList();
        this.room = new Semaphore(threads * CHUNKS_PER_LANE);
    }

    void add(ResolvedDocument document) {
        Lane lane = lanes.get(Math.floorMod((document.key().hashCode() * 0x9E3779B9) >> 8, lanes.size()));
        lane.chunk.add(document);
        lane.weight += DOCUMENT_WEIGHT + document.weight();
        if (lane.weight >= CHUNK_WEIGHT) {
            usesThreads = lanes.size() > 1;
            dispatch(lane);
            report();
        }
    }

    void finish() {
        lanes.forEach(this::dispatch);
        awaitIdle();
        if (usesThreads) {
            lanes.forEach(lane -> run(lane, this::flush));
            awaitIdle();
        }
        report();
    }

    /** Returns only when no thread is writing any more, so that the transaction can end safely. */
    @Override
    public void close() {
        failure.compareAndSet(null, new IllegalStateException("the bulk add has ended"));
        awaitIdle();
        lanes.forEach(lane -> lane.executor.shutdown());
    }

    private void dispatch(Lane lane) {
        List<ResolvedDocument> chunk = lane.chunk;
        lane.chunk = new ArrayList<>();
        lane.weight = 0;
        run(lane, () -> write(chunk));
    }

    /**
     * Analyses the whole chunk first. A backend may lend each write any idle buffer, so threads that analysed between
     * writes would keep trading buffers, and find their processor's cache cold each time.
     */
    private void write(List<ResolvedDocument> chunk) {
        List<AnalyzedDocument> analyzed =
                chunk.stream().map(ResolvedDocument::analyze).toList();
        for (int i = 0; i < analyzed.size() && failure.get() == null; i++) {
            transaction.put(analyzed.get(i));
        }
        written.addAndGet(chunk.size());
    }

    /** A thread can lose a share to each of the others, and what none takes is left to the commit's one thread. */
    private void flush() {
        for (int attempt = 0; attempt < lanes.size(); attempt++) {
            transaction.flush();
        }
    }

    private void run(Lane lane, Runnable work) {
        if (!usesThreads) {
            attempt(work);
            return;
        }
        room.acquireUninterruptibly();
        try {
            lane.executor.execute(() -> {
                attempt(work);
                room.release();
            });
        } catch (RuntimeException | Error noThread) {
            room.release();
            throw noThread;
        }
    }

    private void attempt(Runnable work) {
        try {
            if (failure.get() == null) {
                work.run();
            }
        } catch (Throwable e) { // Whatever it is, the calling thread must hear of it.
            failure.compareAndSet(null, e);
        }
    }

    private void awaitIdle() {
        room.acquireUninterruptibly(lanes.size() * CHUNKS_PER_LANE);
        room.release(lanes.size() * CHUNKS_PER_LANE);
    }

    private void report() {
        Throwable cause = failure.get();
        if (cause instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (cause instanceof Error error) {
            throw error;
        } else if (cause != null) {
            throw new DavitException("analysing a document failed: " + cause, cause);
        }
        progress.accept(written.get());
    }
}
