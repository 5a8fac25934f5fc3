package dev.davit.cli;

import dev.davit.cli.output.Console;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code davit completion}. */
@Command(
        name = "completion",
        description = "Write a completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(davit completion)")
final class CompletionCommand implements Subcommand {
    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public int run(Console console) {
        console.print(
                AutoComplete.bash("davit", Objects.requireNonNull(spec).root().commandLine()));
        return Failures.DONE;
    }
}
