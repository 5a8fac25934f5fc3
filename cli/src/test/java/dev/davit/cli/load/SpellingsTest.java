package dev.davit.cli.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.cli.input.Value;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "20240131",
                "31.01.2024",
                "31/01/2024",
                "1/31/24",
                "31 Jan 2024",
                "31-Jan-24",
                "January 31st, 2024",
                "45322",
                "1706659200",
                "1706659200000",
                "2024-01-31T00:00:00.000Z",
                "2024-01-31 01:30+01:30",
                "2024-01-30T19:00:00-0500",
                "1/31/2024 12:00 AM",
                "Wed, 31 Jan 2024 00:00:00 GMT"
            })
    void readsDates(String text) {
        assertThat(Dates.parse(text, null)).isEqualTo(Instant.parse("2024-01-31T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2024", "2024-02-30", "31 Foo 2024", "yesterday", "2024-01-31T25:00", "12"})
    void refusesOtherDates(String text) {
        assertThatThrownBy(() -> Dates.parse(text, null)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234.5", "1234,5", "1,234.5", "1.234,5", "1\u00A0234,5", "1'234.5", "1.2345E3", "１２３４.５"})
    void readsNumbers(String text) {
        assertThat(Numbers.parse(new Value(Value.Kind.CELL, text), null)).isEqualTo(1234.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "1.234", "1,2,3", "about 3", "Infinity", "1e999", "3d", "."})
    void refusesOtherNumbers(String text) {
        assertThatThrownBy(() -> Numbers.parse(new Value(Value.Kind.SEMICOLON_CELL, text), null))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
