package dev.davit.cli.load;

import dev.davit.cli.input.Value;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them. */
final class Numbers {
    enum Mark {
        POINT,
        COMMA
    }

    private static final Pattern MISSING = Pattern.compile("(?i)nan|#?n/?a|null|none|-");
    private static final Pattern ORNAMENT =
            Pattern.compile("(?<=\\d)[ '\u2019](?=\\d{3})|(?<![\\d.,] ?)\\p{Sc} *| ?\\p{Sc}(?=[ )-]*$)");
    private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("^(?:\\(([\\d.,]+)\\)|([\\d.,]+)-)$");
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");

    private Numbers() {}

    /** Tells whether text is one of the usual ways to say that there is no value. */
    static boolean isMissing(String text) {
        return MISSING.matcher(text.strip()).matches();
    }

    /** Throws {@link IllegalArgumentException} with the rest of a sentence about the value. */
    static double parse(Value value, @Nullable Mark given) {
        String text = plain(value.text());
        Mark mark = value.kind() == Value.Kind.NUMBER ? Mark.POINT : given;
        boolean point = mark != Mark.COMMA && WITH_POINT.matcher(text).matches();
        boolean comma = mark != Mark.POINT && WITH_COMMA.matcher(text).matches();
        if (point
                && comma
                && (text.contains(",") || (text.contains(".") && value.kind() == Value.Kind.SEMICOLON_CELL))) {
            throw new IllegalArgumentException("can be read in two ways; give --decimal point or --decimal comma");
        }
        double number = !point && !comma
                ? Double.NaN
                : Double.parseDouble(
                        point ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("is not a finite number");
        }
        return number;
    }

    /** Returns the decimal mark, if the text fits only one. */
    static Optional<Mark> markShownBy(Value value) {
        if (value.kind() == Value.Kind.NUMBER) {
            return Optional.empty();
        }
        String text = plain(value.text());
        boolean point = WITH_POINT.matcher(text).matches();
        return point == WITH_COMMA.matcher(text).matches()
                ? Optional.empty()
                : Optional.of(point ? Mark.POINT : Mark.COMMA);
    }

    /** Leaves a sign, digits, points, commas and an exponent. */
    private static String plain(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).replace('\u2212', '-');
        text = ORNAMENT.matcher(text).replaceAll("").strip();
        return ACCOUNTANTS_MINUS.matcher(text).replaceFirst("-$1$2");
    }

    private static Pattern pattern(String decimal, String thousands) {
        return Pattern.compile("[+-]?(?=" + decimal + "?\\d)(\\d*|[1-9]\\d{0,2}(" + thousands + "\\d{3}){1,9})("
                + decimal + "\\d*)?([eE][+-]?\\d+)?");
    }
}
