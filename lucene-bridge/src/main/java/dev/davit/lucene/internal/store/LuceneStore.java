package dev.davit.lucene.internal.store;

import dev.davit.error.StorageException;
import dev.davit.internal.backend.Store;
import dev.davit.internal.backend.Transaction;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Metadata;
import dev.davit.lucene.internal.layout.CatchAllCodec;
import dev.davit.lucene.internal.layout.CommitData;
import dev.davit.lucene.internal.layout.ExactSimilarity;
import dev.davit.lucene.internal.layout.TokenAnalyzer;
import dev.davit.lucene.internal.search.LuceneView;
import dev.davit.schema.Scoring;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** A connection to a Lucene directory. Views are opened from commits only, so what is visible is always durable. */
public final class LuceneStore implements Store {
    /** Held from the first write to the end. Lucene's own lock is not enough, as every rollback lets go of it. */
    private static final String LOCK = "davit.lock";

    /** Fewer, larger segments are quicker to search. Only a large batch ever fills the buffer. */
    private static final double RAM_BUFFER_MB =
            Math.min(128, Runtime.getRuntime().maxMemory() / 4e6);

    private final Place place;
    private final boolean verifies;
    private @Nullable Lock lock;
    private @Nullable IndexWriter writer;

    /** The latest commit, while this store is the writer and so knows it without looking. */
    private @Nullable CommitData committed;

    private @Nullable Metadata committedMetadata;

    /** Connects, without touching the place yet. If {@code verifies} is set, others' segments are checked when opened. */
    public LuceneStore(Place place, boolean verifies) {
        this.place = place;
        this.verifies = verifies;
    }

    @Override
    public @Nullable View latest(@Nullable View known) {
        LuceneView previous = (LuceneView) known;
        DirectoryReader reader = null;
        try {
            CommitData data = committed != null ? committed : readCommit();
            if (data == null
                    || data.metadata().isEmpty()
                    || (previous != null && previous.commit().id().equals(data.id()))) {
                return null;
            }
            reader = openReader(previous);
            CommitData opened = CommitData.read(reader.getIndexCommit().getUserData(), place);
            boolean ours = committedMetadata != null && opened.equals(committed);
            if (verifies && !ours) {
                verify(reader, previous);
            }
            Metadata metadata = ours ? Objects.requireNonNull(committedMetadata) : Metadata.fromJson(opened.metadata());
            return new LuceneView(reader, opened, metadata, previous, cause -> place.failure("read", cause));
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(reader);
            throw place.failure("open", e);
        }
    }

    @Override
    public Transaction begin() {
        try {
            if (writer != null && (writer.getTragicException() != null || !writer.isOpen())) {
                rollBack(); // A merge failed in the background.
            }
            if (writer == null) {
                writer = openWriter();
            }
            return new LuceneTransaction(
                    this, writer, Objects.requireNonNull(committed).directFields());
        } catch (IOException | RuntimeException e) {
            throw place.failure("write", e);
        }
    }

    @Override
    public void close() {
        boolean abandoned = committed != null && committed.metadata().isEmpty();
        // Closing finishes the merges and commits them. If that fails, the last commit stands and nothing is lost.
        IOUtils.closeWhileHandlingException(writer);
        writer = null;
        committed = null;
        if (abandoned) {
            removeTraces();
        }
        IOUtils.closeWhileHandlingException(lock);
        lock = null;
        place.close(abandoned);
    }

    @Override
    public String toString() {
        return place.toString();
    }

    void commit(IndexWriter current, Metadata metadata, List<String> directFields) {
        CommitData before = Objects.requireNonNull(committed);
        CommitData data = CommitData.create(
                metadata.equals(committedMetadata) ? before.metadata() : metadata.toJson(), directFields);
        try {
            current.setLiveCommitData(data.toUserData().entrySet());
            current.commit();
        } catch (IOException | RuntimeException e) {
            StorageException failure = failure(e);
            rollBack();
            if (committed == null || !committed.id().equals(data.id())) {
                throw committed != null
                        ? failure
                        : new StorageException(failure.getMessage() + "; the write is there whole or not at all", e);
            }
            throw new StorageException(failure.getMessage() + "; the write was committed, but may not be durable", e);
        }
        committed = data;
        committedMetadata = metadata;
    }

    /** Drops the writer with all that it has not committed. The next transaction opens another. */
    void rollBack() {
        IndexWriter failed = writer;
        writer = null;
        committed = null;
        committedMetadata = null;
        IOUtils.closeWhileHandlingException(failed == null ? null : failed::rollback);
        try {
            committed = readCommit();
        } catch (IOException | RuntimeException e) {
            // Whoever needs the commit next reads it again, and reports the failure if it lasts.
        }
    }

    StorageException failure(Exception cause) {
        // When a merge fails, the writer's parts close one by one, and most of them do not say why.
        Throwable fatal = writer == null ? null : writer.getTragicException();
        if (fatal != null && cause instanceof IllegalStateException && cause.getCause() == null) {
            return place.failure("write", new IllegalStateException(cause.getMessage(), fatal));
        }
        return place.failure("write", cause);
    }

    private IndexWriter openWriter() throws IOException {
        if (lock == null) {
            if (place.exists() && readCommit() == null) {
                requireNoOtherFiles();
            }
            lock = place.open().obtainLock(LOCK);
        }
        CommitData data = readCommit();
        IndexWriterConfig config = new IndexWriterConfig(new TokenAnalyzer())
                .setSimilarity(new ExactSimilarity(Scoring.bm25()))
                .setCodec(new CatchAllCodec())
                .setRAMBufferSizeMB(RAM_BUFFER_MB)
                .setMergeScheduler(new QuietMergeScheduler());
        IndexWriter opened = new IndexWriter(place.open(), config);
        if (data == null) {
            // With a commit from the start, segment files without one can only mean damage, never a crashed creation.
            data = CommitData.create("", List.of());
            try {
                opened.setLiveCommitData(data.toUserData().entrySet());
                opened.commit();
            } catch (IOException | RuntimeException e) {
                IOUtils.closeWhileHandlingException(opened::rollback);
                throw e;
            }
        }
        committed = data;
        return opened;
    }

    private @Nullable CommitData readCommit() throws IOException {
        if (!place.exists()) {
            return null;
        }
        String[] files = place.open().listAll();
        if (SegmentInfos.getLastCommitGeneration(files) >= 0) {
            return CommitData.read(SegmentInfos.readLatestCommit(place.open()).getUserData(), place);
        } else if (Arrays.stream(files).anyMatch(file -> file.matches("_[a-z0-9]+\\.(si|cfs|cfe|fnm)"))) {
            throw new StorageException("the index in " + place + " is damaged: its segments_N file is missing");
        }
        return null;
    }

    /** Lucene deletes files that look like its own, so a new index gets a folder to itself. */
    private void requireNoOtherFiles() throws IOException {
        for (String file : place.open().listAll()) {
            if (!isCommitOrLock(file) && !file.startsWith(".") && !file.equals("lost+found")) {
                throw new StorageException(place + " is not an index and is not empty (it holds " + file
                        + "); choose a new or empty folder");
            }
        }
    }

    /** Clears away an index whose creation never committed. */
    private void removeTraces() {
        try {
            List<String> files = Arrays.asList(place.open().listAll());
            if (files.stream().noneMatch(file -> file.startsWith("_"))) {
                IOUtils.deleteFilesIgnoringExceptions(
                        place.open(),
                        files.stream().filter(LuceneStore::isCommitOrLock).toList());
            }
        } catch (IOException | RuntimeException e) {
            // What is left is a commit without metadata, which counts as no index.
        }
    }

    private static boolean isCommitOrLock(String file) {
        return file.matches("(pending_)?segments_[a-z0-9]+")
                || file.equals(LOCK)
                || file.equals(IndexWriter.WRITE_LOCK_NAME);
    }

    private DirectoryReader openReader(@Nullable LuceneView previous) throws IOException {
        DirectoryReader reader;
        try {
            reader = previous == null ? null : DirectoryReader.openIfChanged(previous.reader());
        } catch (IllegalStateException replaced) {
            reader = null; // Another index has taken this one's place, and shares no segment with it.
        }
        return reader != null ? reader : DirectoryReader.open(place.open());
    }

    private static void verify(DirectoryReader reader, @Nullable LuceneView previous) throws IOException {
        for (LeafReaderContext segment : reader.leaves()) {
            if (previous == null || !previous.shares(segment.reader())) {
                segment.reader().checkIntegrity();
            }
        }
    }

    /** A failed merge closes the writer, and the next write reports or outlives that. It needs no stack trace of its own. */
    private static final class QuietMergeScheduler extends ConcurrentMergeScheduler {
        @Override
        protected void handleMergeException(Throwable failure) {}
    }
}
