package dev.davit.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.OptionalDouble;

/** A line on the terminal that shows how far long work has come. Short work shows nothing. */
public final class Progress implements AutoCloseable {
    private static final int BAR = 24;

    private final PrintWriter terminal;
    private final boolean enabled;
    private final long intervalNanos;
    private long lastShown;
    private int shownLength;

    Progress(PrintWriter terminal, boolean enabled, Duration interval) {
        this.terminal = terminal;
        this.enabled = enabled;
        this.intervalNanos = interval.toNanos();
    }

    void restart() {
        lastShown = System.nanoTime();
    }

    /** Redraws the line, unless that was done a moment ago. */
    public void show(long documents, OptionalDouble fraction) {
        if (!enabled || System.nanoTime() - lastShown < intervalNanos) {
            return;
        }
        String line = Text.count(documents, "document");
        if (fraction.isPresent()) {
            int done = (int) (fraction.getAsDouble() * BAR);
            line = "[" + "#".repeat(done) + "-".repeat(BAR - done) + "] " + (int) (fraction.getAsDouble() * 100) + "%  "
                    + line;
        }
        close();
        terminal.print(line);
        terminal.flush();
        shownLength = line.length();
        restart();
    }

    /** Wipes the line. */
    @Override
    public void close() {
        if (shownLength > 0) {
            terminal.print("\r" + " ".repeat(shownLength) + "\r");
            terminal.flush();
            shownLength = 0;
        }
    }
}
