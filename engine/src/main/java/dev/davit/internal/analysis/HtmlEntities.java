package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor.Fragment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decodes character references as the HTML Standard does. */
final class HtmlEntities {
    /** A name has its semicolon; a few old ones also appear without. */
    private static final Map<String, String> NAMED = load();

    private static final int LONGEST_NAME = 32;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private HtmlEntities() {}

    /** Returns what the reference that starts with this ampersand stands for, or null if it starts none. */
    static @Nullable Fragment decode(String html, int ampersand) {
        if (html.startsWith("#", ampersand + 1)) {
            return numeric(html, ampersand);
        }
        int end = ampersand + 1;
        while (end < html.length() && end - ampersand < LONGEST_NAME && digit(html.charAt(end), 36) >= 0) {
            end++;
        }
        for (end += html.startsWith(";", end) ? 1 : 0; end > ampersand + 2; end--) {
            String text = NAMED.get(html.substring(ampersand + 1, end));
            if (text != null) {
                return new Fragment(text, ampersand, end - ampersand, true);
            }
        }
        return null;
    }

    private static @Nullable Fragment numeric(String html, int ampersand) {
        int radix = html.regionMatches(true, ampersand + 2, "x", 0, 1) ? 16 : 10;
        int digits = ampersand + (radix == 16 ? 3 : 2);
        int end = digits;
        int number = 0;
        for (int digit; end < html.length() && (digit = digit(html.charAt(end), radix)) >= 0; end++) {
            number = Math.min(number * radix + digit, Character.MAX_CODE_POINT + 1);
        }
        int length = end - ampersand + (html.startsWith(";", end) ? 1 : 0);
        return end == digits ? null : new Fragment(character(number), ampersand, length, true);
    }

    private static String character(int number) {
        if (number >= 0x80 && number < 0xA0) {
            return new String(new byte[] {(byte) number}, WINDOWS); // What the pages that have these mean by them.
        }
        boolean valid =
                number > 0 && Character.isValidCodePoint(number) && Character.getType(number) != Character.SURROGATE;
        return Character.toString(valid ? number : 0xFFFD);
    }

    private static int digit(char c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    private static Map<String, String> load() {
        try (InputStream in = Objects.requireNonNull(HtmlEntities.class.getResourceAsStream("html-entities.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("[\t ]", -1))
                    .collect(Collectors.toUnmodifiableMap(
                            row -> row[0],
                            row -> Arrays.stream(row, 1, row.length)
                                    .map(hex -> Character.toString(Integer.parseInt(hex, 16)))
                                    .collect(Collectors.joining())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
