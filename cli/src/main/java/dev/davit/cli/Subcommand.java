package dev.davit.cli;

import dev.davit.cli.output.Console;
import java.io.IOException;

/** A verb of the command, with picocli's annotations. Whatever it throws is reported by {@link Failures}. */
interface Subcommand {
    /** Does the work and returns the exit status. */
    int run(Console console) throws IOException;

    /** Tells whether an argument that starts with a hyphen, and is no option, is text rather than a mistake. */
    default boolean takesText() {
        return false;
    }
}
