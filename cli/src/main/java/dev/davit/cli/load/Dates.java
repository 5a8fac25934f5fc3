package dev.davit.cli.load;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in their common spellings. One with no offset is in UTC, on every machine. */
final class Dates {
    enum Order {
        DMY,
        MDY
    }

    private static final Pattern TIME = Pattern.compile("(?i)(?:T|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?"
            + " ?([ap]m)? ?(?:Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?(?:\\[.+])?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)(?:[-/.](\\d\\d?))?)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME = Pattern.compile(
            "(?i)(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?[ -](?<month>[a-z]{3,})[.,]?[ -](?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?i)(?<month>[a-z]{3,})\\.? (?<day>\\d\\d?)(?:st|nd|rd|th)?,? (?<year>\\d{4})");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");
    private static final Pattern SPREADSHEET_DAYS = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern UNIX_SECONDS = Pattern.compile("\\d{9,10}(\\.\\d+)?");
    private static final Pattern UNIX_MILLIS = Pattern.compile("\\d{12,13}");
    private static final Instant SPREADSHEET_EPOCH = Instant.parse("1899-12-30T00:00:00Z");
    private static final String UNKNOWN = "is not a date; write it as 2024-01-31 or 2024-01-31T09:30:00Z";

    private Dates() {}

    /** Throws {@link IllegalArgumentException} with the rest of a sentence about the value. */
    static Instant parse(String written, @Nullable Order order) {
        String text = plain(written);
        if (SPREADSHEET_DAYS.matcher(text).matches()) {
            return SPREADSHEET_EPOCH.plusSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400));
        } else if (UNIX_SECONDS.matcher(text).matches()) {
            return Instant.ofEpochMilli(Math.round(Double.parseDouble(text) * 1000));
        } else if (UNIX_MILLIS.matcher(text).matches()) {
            return Instant.ofEpochMilli(Long.parseLong(text));
        }
        try {
            Matcher time = TIME.matcher(text);
            if (!time.find()) {
                return date(text, order).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            return date(text.substring(0, time.start()), order)
                    .atTime(time(time))
                    .toInstant(ZoneOffset.of(Objects.requireNonNullElse(time.group(6), "Z")));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(UNKNOWN, e);
        }
    }

    /** Returns the order of day and month, if the text fits only one. */
    static Optional<Order> orderShownBy(String written) {
        Matcher date = YEAR_LAST.matcher(WEEKDAY.matcher(plain(written)).replaceFirst(""));
        if (!date.lookingAt() || (number(date, 1, 0) > 12) == (number(date, 3, 0) > 12)) {
            return Optional.empty();
        }
        return Optional.of(number(date, 1, 0) > 12 ? Order.DMY : Order.MDY);
    }

    private static String plain(String written) {
        return Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
    }

    private static LocalTime time(Matcher time) {
        int hour = number(time, 1, 0);
        if (time.group(5) != null) {
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("pm") ? 12 : 0);
        }
        String nanos = (Objects.requireNonNullElse(time.group(4), "") + "000000000").substring(0, 9);
        return LocalTime.of(hour, number(time, 2, 0), number(time, 3, 0), Integer.parseInt(nanos));
    }

    private static LocalDate date(String written, @Nullable Order order) {
        String text = WEEKDAY.matcher(written).replaceFirst("");
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return LocalDate.of(number(date, 1, 0), number(date, 2, 1), number(date, 3, 1));
        } else if (date.usePattern(DAY_THEN_NAME).matches()
                || date.usePattern(NAME_THEN_DAY).matches()) {
            return LocalDate.of(
                    year(date.group("year")), month(date.group("month")), Integer.parseInt(date.group("day")));
        } else if (!date.usePattern(YEAR_LAST).matches()) {
            throw new IllegalArgumentException(UNKNOWN);
        }
        int first = number(date, 1, 0);
        int second = number(date, 3, 0);
        boolean dotted = date.group(2).equals(".");
        if (order == null && !dotted && first <= 12 && second <= 12 && first != second) {
            throw new IllegalArgumentException("can be read in two ways; give --date-order dmy or --date-order mdy");
        }
        boolean dayFirst = order == null ? second <= 12 : order == Order.DMY;
        return LocalDate.of(year(date.group(4)), dayFirst ? second : first, dayFirst ? first : second);
    }

    /** Two digits mean 1969 to 2068, as in POSIX. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year < 69 ? 2000 : 1900);
    }

    private static Month month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(UNKNOWN));
    }

    private static int number(Matcher match, int group, int ifAbsent) {
        return match.group(group) == null ? ifAbsent : Integer.parseInt(match.group(group));
    }
}
