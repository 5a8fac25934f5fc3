package dev.davit.cli.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The one way from bytes to text. It unpacks gzip, finds the encoding, drops byte-order marks and turns every line end
 * into a line feed. It never replaces a byte that it cannot decode; every failure is an {@link InputException}.
 */
final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int MAGIC = 4;

    /** How zip (and so xlsx), xls and PDF files start. */
    private static final Set<String> DOCUMENTS = Set.of("504b0304", "d0cf11e0", "25504446");

    /** How bzip2, xz and Zstandard files start. */
    private static final Pattern COMPRESSED = Pattern.compile("425a683[1-9]|fd377a58|28b52ffd");

    private final String name;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean drained;
    private long line = 1;
    private char previous = '\n';

    TextDecoder(String name, InputStream raw, @Nullable Charset given, boolean markup) throws IOException {
        this.name = name;
        this.in = unpacked(raw);
        byte[] magic = in.readNBytes(MAGIC);
        String start = HexFormat.of().formatHex(magic);
        if (DOCUMENTS.contains(start)) {
            throw new InputException(name, "this is a workbook, archive or PDF; save it as CSV, JSON or text");
        } else if (COMPRESSED.matcher(start).matches()) {
            throw new InputException(name, "this is compressed, but not with gzip; unpack it into standard input");
        }
        bytes.put(magic).flip();
        // Only what has arrived is looked at, since a program that pipes in queries may wait for each answer.
        while (!drained && bytes.remaining() < BUFFER && in.available() > 0) {
            readBytes();
        }
        this.decoder = Encodings.detect(Arrays.copyOf(bytes.array(), bytes.limit()), given, markup)
                .newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) {
        int count = 0;
        while (count < length && (chars.hasRemaining() || (count == 0 && decode()))) {
            char c = chars.get();
            boolean startsLine = previous == '\n' || previous == '\r';
            if (c == '\uFEFF' && startsLine) {
                continue; // Files that were joined keep one mark each.
            }
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                target[offset + count++] = '\n';
                line++;
            } else if (c != '\n') {
                target[offset + count++] = c;
            }
            previous = c;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Text before a bad byte is handed over first, so that the line count is right when the byte is reported. */
    private boolean decode() {
        while (true) {
            CoderResult result = decoder.decode(bytes, chars.clear(), drained);
            if (chars.flip().hasRemaining()) {
                return true;
            } else if (result.isError()) {
                throw new InputException(
                        name + ", line " + line,
                        String.format(
                                "the byte 0x%02X is not %s; name the file's encoding, as in --encoding windows-1252,"
                                        + " or mend the file if it mixes two",
                                bytes.get(), decoder.charset()));
            } else if (drained) {
                return false;
            }
            readBytes();
        }
    }

    private void readBytes() {
        try {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            drained = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 2);
        byte[] magic = in.readNBytes(2);
        in.unread(magic);
        if (!Arrays.equals(magic, new byte[] {0x1F, (byte) 0x8B})) {
            return in;
        }
        // Java looks for a further gzip member only if bytes are available, which on a pipe is a matter of timing.
        InputStream patient = new FilterInputStream(in) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new GZIPInputStream(patient, BUFFER);
    }
}
