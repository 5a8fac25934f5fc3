package dev.davit.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.regex.Pattern;

/**
 * The time that an ISO 8601 date stands for, in UTC unless it has an offset. A year, month or day is all of itself.
 *
 * @param first its start
 * @param last its last millisecond, or its start if it has a time of day
 */
public record IsoDate(Instant first, Instant last) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern LOCAL_TIME = Pattern.compile(".*[Tt][\\d:.]+");

    /** Reads a date, or throws {@link DateTimeException}. */
    public static IsoDate parse(String text) {
        if (YEAR.matcher(text).matches()) {
            return period(text + "-01-01", Period.ofYears(1));
        } else if (MONTH.matcher(text).matches()) {
            return period(text + "-01", Period.ofMonths(1));
        } else if (!text.contains(":")) {
            return period(text, Period.ofDays(1));
        }
        Instant instant = instant(text);
        return new IsoDate(instant, instant);
    }

    private static Instant instant(String text) {
        if (LOCAL_TIME.matcher(text).matches()) {
            return LocalDateTime.parse(text).toInstant(ZoneOffset.UTC);
        }
        try {
            return Instant.parse(text);
        } catch (DateTimeException noSeconds) {
            return OffsetDateTime.parse(text).toInstant();
        }
    }

    private static IsoDate period(String firstDay, Period length) {
        OffsetDateTime start = LocalDate.parse(firstDay).atStartOfDay().atOffset(ZoneOffset.UTC);
        return new IsoDate(start.toInstant(), start.plus(length).toInstant().minusMillis(1));
    }
}
