package dev.davit.lucene.internal.store;

import dev.davit.error.StorageException;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Where segments live: a folder that is opened when first needed, or a caller's directory. One store uses it. */
public final class Place {
    private final @Nullable Path folder;
    private @Nullable Directory directory;
    private boolean madeFolder;

    private Place(@Nullable Path folder, @Nullable Directory directory) {
        this.folder = folder;
        this.directory = directory;
    }

    /** Returns the place in a folder, which need not exist. */
    public static Place folder(Path folder) {
        return new Place(folder, null);
    }

    /** Returns the place in a directory, which is never closed from here. */
    public static Place directory(Directory directory) {
        return new Place(null, directory);
    }

    /** Lucene makes a folder just by opening it, so look first. */
    boolean exists() {
        if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new StorageException(this + " is a file, and an index is a folder");
        }
        return folder == null || Files.exists(folder);
    }

    Directory open() throws IOException {
        if (directory == null) {
            Path path = Objects.requireNonNull(folder).toAbsolutePath();
            madeFolder = !exists();
            // Mapped files, unlike file channels, are not closed by an interrupt.
            directory = new MMapDirectory(path);
            if (madeFolder) {
                IOUtils.fsync(Objects.requireNonNull(path.getParent()), true);
            }
        }
        return directory;
    }

    /** Closes a folder's directory and, if asked, deletes a folder that was made here and is empty. */
    void close(boolean removeIfNew) {
        if (folder != null) {
            IOUtils.closeWhileHandlingException(directory);
            if (removeIfNew && madeFolder) {
                IOUtils.deleteFilesIgnoringExceptions(folder);
            }
        }
    }

    /** Says what a failure of Lucene's means for the index here. */
    StorageException failure(String doing, Exception cause) {
        if (cause instanceof StorageException known) {
            return known;
        } else if (cause instanceof LockObtainFailedException) {
            return new StorageException(
                    this + " is being written by another process or another open index; close that one first", cause);
        } else if (cause instanceof IndexFormatTooNewException) {
            return new StorageException(
                    this + " was written by a newer Lucene, or is damaged: " + cause.getMessage(), cause);
        } else if (cause instanceof CorruptIndexException
                || cause instanceof IndexFormatTooOldException
                || cause instanceof EOFException
                || (doing.equals("open")
                        && (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException))) {
            return new StorageException("the index in " + this + " is damaged: " + cause.getMessage(), cause);
        }
        // A writer that has hit a fatal error says only that, and keeps the error as the cause.
        Throwable root = cause instanceof IllegalStateException && cause.getCause() != null ? cause.getCause() : cause;
        String reason =
                root.getClass() == IOException.class && root.getMessage() != null ? root.getMessage() : root.toString();
        return new StorageException("cannot " + doing + " the index in " + this + ": " + reason, cause);
    }

    @Override
    public String toString() {
        return folder == null ? "the Lucene directory" : folder.toString();
    }
}
