package dev.davit.cli.input;

/** One record is at fault, and those after it can still be read. */
public final class BadRecordException extends InputException {
    private static final long serialVersionUID = 1;

    /** Reports a fault of the record at a place. */
    public BadRecordException(String place, String reason) {
        super(place, reason);
    }

    /** Reports the fault of a file that is only one record. */
    BadRecordException(InputException fault) {
        super(fault);
    }
}
