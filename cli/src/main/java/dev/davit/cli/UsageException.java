package dev.davit.cli;

import dev.davit.error.QueryException;
import java.util.function.Supplier;

/** The command line is wrong in a way that its parser cannot see. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }

    /** Applies an option, and lays the engine's refusal at its door. */
    static <T> T naming(String option, Supplier<T> use) {
        try {
            return use.get();
        } catch (QueryException | IllegalArgumentException e) {
            throw new UsageException(option + ": " + e.getMessage());
        }
    }

    static void requireRange(String option, long value, long least, long most) {
        if (value < least || value > most) {
            throw new UsageException(option + " must be " + (value < least ? "at least " + least : "at most " + most)
                    + ", not " + value);
        }
    }
}
