package dev.davit.cli;

/** The command line is wrong in a way that its parser cannot see. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }

    static void requireRange(String option, long value, long least, long most) {
        if (value < least || value > most) {
            throw new UsageException(option + " must be " + (value < least ? "at least " + least : "at most " + most)
                    + ", not " + value);
        }
    }
}
