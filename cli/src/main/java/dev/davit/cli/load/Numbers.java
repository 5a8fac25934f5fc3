package dev.davit.cli.load;

import dev.davit.cli.input.Value;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them. */
final class Numbers {
    enum Mark {
        POINT,
        COMMA
    }

    private static final Pattern MISSING = Pattern.compile("(?i)nan|#?n/?a|null|none|-");
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");

    private Numbers() {}

    /** Tells whether text is one of the usual ways to say that there is no value. */
    static boolean isMissing(String text) {
        return MISSING.matcher(text.strip()).matches();
    }

    /** Throws {@link IllegalArgumentException} with the rest of a sentence about the value. */
    static double parse(Value value, @Nullable Mark given) {
        String text = Normalizer.normalize(value.text(), Normalizer.Form.NFKC)
                .strip()
                .replace('\u2212', '-')
                .replaceAll("(?<=\\d)[ '\u2019](?=\\d{3})", "");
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

    private static Pattern pattern(String decimal, String thousands) {
        return Pattern.compile("[+-]?(?=" + decimal + "?\\d)(\\d*|[1-9]\\d{0,2}(" + thousands + "\\d{3}){1,9})("
                + decimal + "\\d*)?([eE][+-]?\\d+)?");
    }
}
