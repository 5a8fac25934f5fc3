package dev.davit.cli.output;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes text safe and fit for a terminal. */
public final class Text {
    private static final Set<Character.UnicodeScript> WIDE_SCRIPTS = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);

    private Text() {}

    /** Returns text as one line, with a space for each character that could command a terminal. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(isUnsafe(c) ? ' ' : c));
        return safe.toString();
    }

    /** Returns text that keeps its line feeds, each line made safe and indented. */
    public static String lines(String text, int indent) {
        return text.lines().map(line -> " ".repeat(indent) + line(line) + "\n").collect(Collectors.joining());
    }

    /** Returns the same JSON, with an escape for each unsafe character that JSON allows in a string. */
    public static String json(String json) {
        StringBuilder safe = new StringBuilder(json.length());
        json.codePoints().forEach(c -> {
            if (isUnsafe(c)) {
                safe.append(String.format("\\u%04X", c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    /** Returns a number with its noun, such as {@code 1,200 hits}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Returns a document's value as a filter would name it; a whole number has no decimals. */
    static String value(Object value) {
        return value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 0x1p53
                ? Long.toString(number.longValue())
                : value.toString();
    }

    /** Returns the columns that text takes in most terminals. */
    public static int width(String text) {
        return text.codePoints().map(Text::width).sum();
    }

    /** Moves an offset back if it is inside a surrogate pair. */
    static int boundary(CharSequence text, int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    private static int width(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = WIDE_SCRIPTS.contains(Character.UnicodeScript.of(c))
                || (c >= 0x3000 && c <= 0x30FF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF);
        return wide ? 2 : 1;
    }

    /** Controls, line separators, overrides of the writing direction, and halves of surrogate pairs. */
    private static boolean isUnsafe(int c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
    }
}
