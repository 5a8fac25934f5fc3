package dev.davit.internal.analysis;

import dev.davit.analysis.TokenizerOptions;
import dev.davit.internal.Unicode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Folds accents and then case, in Davit's own way or exactly as LIFTI does. */
final class Folding {
    /** Letters that Unicode does not decompose, and what each becomes. */
    private static final Map<Character, String> SPELLED_OUT = spelledOut(
            "ßss ẞSS æae ÆAE œoe ŒOE øo ØO đd ĐD ðd ÐD þth ÞTH łl ŁL ŀl ĿL ħh ĦH ŧt ŦT ıi ſs ƒf ƑF ŉn ĳij ĲIJ ªa ºo ϴΘ "
                    + "ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst");

    private static final int FULL_WIDTH_SHIFT = 'Ａ' - 'A';

    private final boolean lifti;
    private final boolean foldsAccents;
    private final boolean foldsCase;

    Folding(TokenizerOptions options, boolean lifti) {
        this(lifti, options.accentInsensitive(), options.caseInsensitive());
    }

    Folding(boolean lifti, boolean foldsAccents, boolean foldsCase) {
        this.lifti = lifti;
        this.foldsAccents = foldsAccents;
        this.foldsCase = foldsCase;
    }

    char foldAscii(char c) {
        return foldsCase ? Character.toUpperCase(c) : c;
    }

    String fold(String text) {
        String plain = !foldsAccents ? text : lifti ? LiftiTable.apply(text) : withoutAccents(text);
        return Unicode.wellFormed(foldsCase ? upperCase(plain) : plain);
    }

    private String upperCase(String text) {
        StringBuilder upper = new StringBuilder(text.length());
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            // LIFTI folds each UTF-16 unit alone, which leaves the letters outside the basic plane as they are.
            c = lifti ? text.charAt(at) : text.codePointAt(at);
            upper.appendCodePoint(Character.toUpperCase(c));
        }
        return upper.toString();
    }

    private static String withoutAccents(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        boolean afterFoldedLetter = false;
        for (int written : Unicode.codePoints(text)) {
            // Chinese, Japanese and Korean text often has its Latin letters and digits in full width.
            int c = written >= '０' && written <= 'ｚ' && Character.isLetterOrDigit(written)
                    ? written - FULL_WIDTH_SHIFT
                    : written;
            if (afterFoldedLetter && isAccent(c)) {
                continue;
            }
            Character.UnicodeScript script = Character.UnicodeScript.of(c);
            afterFoldedLetter = Character.isLetter(c)
                    && (script == Character.UnicodeScript.LATIN || script == Character.UnicodeScript.GREEK);
            if (afterFoldedLetter && c >= 0x80 && Character.isBmpCodePoint(c)) {
                char base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD)
                        .charAt(0);
                plain.append(SPELLED_OUT.getOrDefault(base, String.valueOf(base)));
            } else {
                plain.appendCodePoint(c);
            }
        }
        return plain.toString();
    }

    private static boolean isAccent(int c) {
        return Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private static Map<Character, String> spelledOut(String pairs) {
        return Pattern.compile(" ")
                .splitAsStream(pairs)
                .collect(Collectors.toUnmodifiableMap(pair -> pair.charAt(0), pair -> pair.substring(1)));
    }

    /** What LIFTI was observed to do to each UTF-16 unit. Loaded on first use. */
    private static final class LiftiTable {
        private static final Map<Character, String> REPLACEMENTS = load();

        static String apply(String text) {
            StringBuilder folded = new StringBuilder(text.length());
            for (int i = 0; i < text.length(); i++) {
                String replacement = REPLACEMENTS.get(text.charAt(i));
                if (replacement == null) {
                    folded.append(text.charAt(i));
                } else {
                    folded.append(replacement);
                }
            }
            return folded.toString();
        }

        private static Map<Character, String> load() {
            try (InputStream in = Objects.requireNonNull(Folding.class.getResourceAsStream("lifti-folding.tsv"))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .skip(1)
                        .map(line -> line.split("\t", -1))
                        .collect(Collectors.toUnmodifiableMap(
                                row -> (char) Integer.parseInt(row[0], 16), row -> row[2]));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
