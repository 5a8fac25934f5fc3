package dev.davit.migrate.internal.js;

import dev.davit.internal.Names;
import dev.davit.migrate.internal.Damage;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file with one JSON object, in UTF-8 or UTF-16, bare or assigned by a script as mdBook does it. The script is never
 * run. Writers differ in the order of members, so a reader takes a few passes over the file instead of a tree of it.
 */
final class JsonFile {
    private static final int HEAD_SIZE = 4096;

    /** What may come before the object: a byte-order mark, and the likes of {@code window.search = JSON.parse('}. */
    private static final Pattern OPENING = Pattern.compile(
            "\\x{FEFF}?(?<script>\\s*[A-Za-z_$][\\w$.,=(\\s]*[=(,]\\s*(?<quote>['\"])?)?(?=\\s*(\\{|\\z))");

    private final FileChannel file;
    private final Charset charset;
    private final int start;
    private final boolean isScript;
    private final Optional<Character> quote;

    private JsonFile(FileChannel file, Charset charset, Matcher opening) {
        this.file = file;
        this.charset = charset;
        this.start = opening.group().getBytes(charset).length;
        this.isScript = opening.group("script") != null;
        this.quote = Optional.ofNullable(opening.group("quote")).map(mark -> mark.charAt(0));
    }

    /** Looks at the first bytes, and throws {@link Damage} if they start no such file. */
    static JsonFile of(FileChannel file) throws IOException {
        byte[] head = stream(file, 0).readNBytes(HEAD_SIZE);
        byte[] first = Arrays.copyOf(head, 2);
        Charset charset = charset(first);
        Matcher opening = OPENING.matcher(charset.decode(ByteBuffer.wrap(head)));
        if (head.length == 0) {
            throw new Damage(0, "the file is empty");
        } else if (first[0] == 0x1F && first[1] == (byte) 0x8B) {
            throw new Damage(0, "the file is compressed with gzip; unpack it first");
        } else if (!opening.lookingAt()) {
            throw new Damage(0, JsReader.UNKNOWN);
        }
        return new JsonFile(file, charset, opening);
    }

    /** Starts a pass, on the object. */
    JsonCursor open() {
        try {
            Reader text = new InputStreamReader(stream(file, start), charset.newDecoder());
            return new JsonCursor(
                    quote.isPresent() ? new StringLiteral(text, quote.get()) : text, isScript ? " of its JSON" : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a pass, on the value that these members lead to. */
    JsonCursor open(Iterable<String> path) {
        JsonCursor in = open();
        for (String wanted : path) {
            in.requireObject();
            for (String name = in.nextMember(); !wanted.equals(name); name = in.nextMember()) {
                in.expect(name != null, "the member " + Names.quote(wanted));
                in.skip();
            }
        }
        return in;
    }

    /** Ends a pass over the whole object. Only a script may go on after it. */
    void finish(JsonCursor in) {
        if (!isScript) {
            in.requireEnd();
        }
    }

    /** The first character is ASCII or a byte-order mark, so two bytes tell. */
    private static Charset charset(byte[] first) {
        if (first[0] == 0 || first[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return first[1] == 0 || first[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** The parser closes its input at the end, and the file must stay open for the next pass. */
    private static InputStream stream(FileChannel file, long from) throws IOException {
        return new FilterInputStream(Channels.newInputStream(file.position(from))) {
            @Override
            public void close() {}
        };
    }
}
