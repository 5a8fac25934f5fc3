package dev.davit.error;

import org.jspecify.annotations.Nullable;

/** The base of every exception that Davit throws for bad input or failed storage. */
public class DavitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates an exception whose message names the cause and the place. */
    public DavitException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
