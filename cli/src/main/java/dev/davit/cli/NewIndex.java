package dev.davit.cli;

import dev.davit.Backend;
import dev.davit.cli.input.InputException;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The place of an index that is being made. It is built in a hidden subfolder and moved up when it is complete, its
 * commit last, so that no failure or signal leaves an index behind.
 */
final class NewIndex implements AutoCloseable {
    private static final String PREFIX = ".davit-new-";
    private static final Set<String> LOCKS = Set.of("write.lock", "davit.lock");

    private final Path folder;
    private final Path staging;

    /** What to delete if the index is not published, in order. */
    private final Deque<Path> made = new ArrayDeque<>();

    private final Thread onSignal = new Thread(this::discard);

    NewIndex(Path folder) throws IOException {
        this.folder = folder;
        requireVacant(folder);
        for (Path absent = folder.toAbsolutePath();
                absent != null && !Files.exists(absent, LinkOption.NOFOLLOW_LINKS);
                absent = absent.getParent()) {
            made.add(absent);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        this.staging = Files.createTempDirectory(folder, PREFIX);
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    /** Returns where to build the index. */
    Backend backend() {
        return LuceneBackend.at(staging);
    }

    /** Moves the index, which must be closed, into place. It fails if another has arrived there meanwhile. */
    synchronized void publish() throws IOException {
        requireVacant(folder);
        LOCKS.forEach(lock -> deleteIfPossible(staging.resolve(lock)));
        for (Path file : list(staging).stream()
                .sorted(Comparator.comparing(Indexes::isCommit))
                .toList()) {
            if (Indexes.isCommit(file)) {
                syncFolder();
            }
            made.addFirst(Files.move(file, folder.resolve(file.getFileName())));
        }
        syncFolder();
        made.clear();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    /** After a signal the writer may still be adding files, hence the retries. */
    private synchronized void discard() {
        for (int attempt = 0; attempt < 5 && Files.exists(staging); attempt++) {
            try {
                list(staging).forEach(NewIndex::deleteIfPossible);
            } catch (IOException e) {
                break;
            }
            deleteIfPossible(staging);
        }
        made.forEach(NewIndex::deleteIfPossible);
        made.clear();
    }

    private void syncFolder() {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot sync a folder.
        }
    }

    /** Lucene deletes files whose names look like its own, so it gets a folder to itself. */
    private static void requireVacant(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new UsageException(folder + " is a file, but an index is a folder; check the order of the arguments");
        }
        for (Path file : list(folder)) {
            String name = String.valueOf(file.getFileName());
            if (!name.startsWith(".") && !LOCKS.contains(name) && !name.equals("lost+found")) {
                throw new InputException(
                        folder.toString(), "this folder holds other files; a new index needs a new or empty one");
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void deleteIfPossible(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException inUse) {
            // The failure that led here is the one to report.
        }
    }
}
