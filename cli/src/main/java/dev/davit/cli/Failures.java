package dev.davit.cli;

import dev.davit.cli.input.InputException;
import dev.davit.cli.output.Console;
import dev.davit.error.DavitException;
import dev.davit.error.QueryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a line or two and an exit status. */
final class Failures {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    private Failures() {}

    static int report(Throwable failure, Console console) {
        if (failure instanceof ParameterException wrong) {
            List<String> near =
                    wrong instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            console.note(wrong.getMessage() + (near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?"));
            console.note("see '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
            return WRONG_USAGE;
        }
        if (!(failure instanceof Console.OutputException output && output.isClosedPipe())) {
            console.note(describe(failure));
        }
        return failure instanceof UsageException || failure instanceof QueryException ? WRONG_USAGE : FAILED;
    }

    private static String describe(Throwable failure) {
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            return "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; allow more, as in JAVA_OPTS=-Xmx4g";
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException io) {
            String file = io instanceof FileSystemException named ? named.getFile() : null;
            return String.valueOf(InputException.of(Objects.requireNonNullElse(file, "a file failed"), io)
                    .getMessage());
        }
        boolean expected = failure instanceof DavitException
                || failure instanceof InputException
                || failure instanceof UsageException
                || failure instanceof Console.OutputException;
        return expected ? String.valueOf(failure.getMessage()) : "internal error: " + failure;
    }
}
