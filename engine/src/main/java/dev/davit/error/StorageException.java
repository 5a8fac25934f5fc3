package dev.davit.error;

/** A folder or stream cannot be read or written: it is missing, damaged, locked or too new, or the device failed. */
public final class StorageException extends DavitException {
    private static final long serialVersionUID = 1;

    /** Creates an exception whose message names the storage and what is wrong with it. */
    public StorageException(String message) {
        super(message, null);
    }

    /** Creates an exception that also keeps the underlying failure. */
    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }
}
