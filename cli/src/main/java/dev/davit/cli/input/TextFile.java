package dev.davit.cli.input;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A decoded file with a name for messages. Documents, schemas and queries are all read through it. */
public final class TextFile implements AutoCloseable {
    /** The path that stands for standard input. */
    public static final Path STANDARD_INPUT = Path.of("-");

    /** How many characters are looked at to recognise a layout. */
    static final int HEAD = 1 << 16;

    private final String name;
    private final BufferedReader reader;
    private long line;

    private TextFile(String name, Reader decoder) {
        this.name = name;
        this.reader = new BufferedReader(decoder);
    }

    /** Opens a file, or standard input. */
    public static TextFile open(Path path, InputStream standardInput, ReadOptions options) {
        return open(path, standardInput, options, false, bytes -> {});
    }

    static TextFile open(Path path, InputStream standardInput, ReadOptions options, boolean markup, LongConsumer read) {
        boolean piped = path.equals(STANDARD_INPUT);
        String name = piped ? "standard input" : path.toString();
        try {
            InputStream in = new Counted(piped ? standardInput : Files.newInputStream(path), read);
            try {
                return new TextFile(name, new TextDecoder(name, in, options.encoding, markup));
            } catch (IOException | RuntimeException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    /** Returns the name for messages. */
    public String name() {
        return name;
    }

    /** Returns all the text that is left. */
    public String readAll() {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        return text.toString();
    }

    /** Returns the next line that is neither blank nor a {@code //} comment, or null at the end. */
    @Nullable
    String nextLine() {
        try {
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                line++;
                if (!text.isBlank() && !text.stripLeading().startsWith("//")) {
                    return text;
                }
            }
            return null;
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    /** Returns the number of the line that {@link #nextLine} gave last. */
    long line() {
        return line;
    }

    /** Data that was copied from a Markdown page may bring the marks around it along. */
    void refuseCodeFence(String start) {
        if (start.stripLeading().startsWith("```")) {
            throw new InputException(name, "it starts with a Markdown code fence; remove the lines with ```");
        }
    }

    /** Names the line that {@link #nextLine} gave last. */
    String place() {
        return place(line);
    }

    String place(long lineNumber) {
        return name + ", line " + lineNumber;
    }

    /** Returns the start of the text without consuming it. */
    String head() {
        try {
            reader.mark(HEAD + 1);
            CharBuffer head = CharBuffer.allocate(HEAD);
            boolean more = true;
            while (more && head.hasRemaining()) {
                more = reader.read(head) >= 0;
            }
            reader.reset();
            return head.flip().toString();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    BufferedReader reader() {
        return reader;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    private static final class Counted extends FilterInputStream {
        private final LongConsumer listener;

        Counted(InputStream in, LongConsumer listener) {
            super(in);
            this.listener = listener;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            listener.accept(Math.max(0, count));
            return count;
        }

        @Override
        public int available() {
            try {
                return super.available();
            } catch (IOException namedPipeCannotSeek) {
                return 0;
            }
        }
    }
}
