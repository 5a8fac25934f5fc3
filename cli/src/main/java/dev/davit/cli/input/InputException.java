package dev.davit.cli.input;

import dev.davit.internal.Names;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** A file cannot be read on. The message names the place, the cause and, if there is one, the option that settles it. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a fault at a place, such as {@code books.csv, line 3}. */
    public InputException(String place, String reason) {
        super(place + ": " + reason);
    }

    InputException(InputException same) {
        super(same.getMessage(), same);
    }

    /** Reports a failure of the file system, in plain words. */
    public static InputException of(String place, IOException cause) {
        return new InputException(place, reason(cause));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            return "it already exists";
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            return "the compressed data is cut short or damaged";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "it cannot be read or written");
    }

    /** Quotes a value for a message, shortened if it is long. */
    public static String quote(String value) {
        return Names.quote(value);
    }
}
