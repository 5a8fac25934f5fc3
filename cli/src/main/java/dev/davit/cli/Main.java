package dev.davit.cli;

import dev.davit.cli.output.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Connects the command to the process. */
public final class Main {
    /** Held here because a logger that nobody holds forgets its level. */
    private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        LUCENE_LOG.setLevel(Level.OFF); // On newer JDKs it gives advice about vector instructions.
        // A merge thread that fails also fails the write, which is reported from the main thread.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {});
        String terminals = System.getProperty("davit.terminals", hasTerminal() ? "out,err" : "");
        boolean colour = terminals.contains("out")
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                colour,
                terminals.contains("err"));
        System.exit(Davit.run(console, recovered(arguments)));
    }

    /** From Java 22 a console may exist without a terminal, and has a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Object console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Under an ASCII locale Java replaces the other characters of arguments, but Linux still has their bytes. */
    private static String[] recovered(String[] arguments) {
        if (Arrays.stream(arguments).noneMatch(argument -> argument.contains("\uFFFD"))) {
            return arguments;
        }
        try {
            String[] all = Files.readString(Path.of("/proc/self/cmdline")).split("\0", -1);
            int end = all.length - 1;
            return end > arguments.length ? Arrays.copyOfRange(all, end - arguments.length, end) : arguments;
        } catch (IOException notLinuxOrNotUtf8) {
            return arguments;
        }
    }
}
