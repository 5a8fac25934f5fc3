package dev.davit.internal.transfer;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/** Replaces a file so that, whatever fails and whenever, it holds either all its old bytes or all its new ones. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes the new bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes to a stream that the caller closes. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes beside the file, syncs, and renames. */
    public static void replace(Path file, Content content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path pending = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(pending, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                boolean posix =
                        target.getFileSystem().supportedFileAttributeViews().contains("posix");
                if (posix && Files.exists(target)) {
                    Files.setPosixFilePermissions(pending, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolder(Objects.requireNonNull(target.getParent()));
        } finally {
            Files.deleteIfExists(pending);
        }
    }

    /** Makes the rename durable. Windows cannot open a folder, and does not need to. */
    private static void syncFolder(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}
