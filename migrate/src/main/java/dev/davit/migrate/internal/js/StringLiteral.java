package dev.davit.migrate.internal.js;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/**
 * The JSON inside a JavaScript string, up to the closing quote. Escaped backslashes and quotes are undone. Other escapes
 * can stand only inside JSON's own strings, where they mean the same, and are passed on.
 */
final class StringLiteral extends Reader {
    private static final int NONE = -1;

    private final Reader in;
    private final char quote;
    private int pending = NONE;
    private boolean ended;

    StringLiteral(Reader in, char quote) {
        this.in = new BufferedReader(in);
        this.quote = quote;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && !ended) {
            int unit = next();
            ended = unit == NONE;
            if (!ended) {
                buffer[offset + count++] = (char) unit;
            }
        }
        return count == 0 && ended ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int next() throws IOException {
        if (pending != NONE) {
            int unit = pending;
            pending = NONE;
            return unit;
        }
        int unit = in.read();
        if (unit != '\\') {
            return unit == quote ? NONE : unit;
        }
        int escaped = in.read();
        if (escaped == '\\' || escaped == '\'' || escaped == '"') {
            return escaped;
        }
        pending = escaped;
        return unit;
    }
}
