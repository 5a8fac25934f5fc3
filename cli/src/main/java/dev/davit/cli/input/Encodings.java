package dev.davit.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out a file's encoding from its first bytes. */
final class Encodings {
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)<(?:meta[^>]{0,200}?charset|\\?xml[^>]{0,200}?encoding)\\s*=\\s*[\"']?(\\w[\\w-]*)");

    private Encodings() {}

    /**
     * Unicode is recognised whatever {@code given} says, so one option serves a mixture of old and new files.
     *
     * @param markup whether the file may declare its encoding, as HTML does
     */
    static Charset detect(byte[] head, @Nullable Charset given, boolean markup) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\u00FF\u00FE\0\0") || bytes.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        } else if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        } else if (head.length >= 4 && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
            return StandardCharsets.UTF_16LE;
        } else if (head.length >= 4 && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
            return StandardCharsets.UTF_16BE;
        } else if (bytes.startsWith("\u00EF\u00BB\u00BF") || isUtf8BeyondAscii(head)) {
            return UTF_8;
        }
        Matcher declared = DECLARATION.matcher(bytes);
        if (markup && declared.find() && Charset.isSupported(declared.group(1))) {
            Charset charset = Charset.forName(declared.group(1));
            if (!charset.name().startsWith("UTF")) {
                // Browsers read Latin-1 as its Windows superset, and pages rely on that.
                return charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset;
            }
        }
        return given == null ? UTF_8 : given;
    }

    private static boolean isUtf8BeyondAscii(byte[] head) {
        ByteBuffer bytes = ByteBuffer.wrap(head);
        CharBuffer text = CharBuffer.allocate(head.length);
        return !UTF_8.newDecoder().decode(bytes, text, false).isError() && text.position() < bytes.position();
    }
}
