package dev.davit.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.error.QueryException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Locale;

/** The standard streams. Output is UTF-8 under every locale, and a failure to write it is never ignored. */
public final class Console {
    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final boolean colour;
    private final Progress progress;

    /** Standard output cannot be written. */
    public static final class OutputException extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutputException(IOException cause) {
            super("cannot write the output: " + cause.getMessage(), cause);
        }

        /** Tells whether the reader has simply gone, as {@code head} does. */
        public boolean isClosedPipe() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    /** Wraps the streams. Colour goes to {@code out} and progress to {@code err}, each only if asked for. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean colour, boolean showsProgress) {
        this.in = in;
        this.out = new OutputStreamWriter(out, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
        this.colour = colour;
        this.progress = new Progress(this.err, showsProgress, Duration.ofMillis(400));
    }

    /** Returns standard input. */
    public InputStream in() {
        return in;
    }

    /** Tells whether standard output takes colour. */
    public boolean hasColour() {
        return colour;
    }

    /** Writes and flushes text, which must have been through {@link Text} if it comes from documents. */
    public void print(CharSequence text) {
        try {
            out.append(text).flush();
        } catch (IOException e) {
            throw new OutputException(e);
        }
    }

    /** Writes one line on standard error. */
    public void note(String message) {
        progress.close();
        err.print("davit: " + Text.line(message) + "\n");
        err.flush();
    }

    /** Writes two lines on standard error: the query, and a caret under the fault with what is wrong. */
    public void queryError(String query, QueryException fault) {
        int at = Math.max(0, Math.min(fault.position(), query.length()));
        int from = Text.boundary(query, Math.max(0, at - 40));
        int to = Text.boundary(query, Math.min(query.length(), at + 30));
        String before = "davit: bad query: " + (from > 0 ? "..." : "") + Text.line(query.substring(from, at));
        err.print(before + Text.line(query.substring(at, Math.max(at, to))) + (to < query.length() ? "...\n" : "\n"));
        err.print(" ".repeat(Text.width(before)) + "^ " + Text.line(String.valueOf(fault.getMessage())) + "\n");
        err.flush();
    }

    /** Returns the progress line, to be closed when the work ends. */
    public Progress progress() {
        progress.restart();
        return progress;
    }
}
