package dev.davit.cli.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.cli.input.Entry;
import dev.davit.cli.input.Value;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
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
    @ValueSource(
            strings = {"(1,234.50)", "1234.5-", "-$1,234.50", "$-1234.5", "($1,234.50)", "-1.234,50 €", "£ -1234.5"})
    void readsAmountsOfMoney(String text) {
        assertThat(Numbers.parse(new Value(Value.Kind.CELL, text), null)).isEqualTo(-1234.5);
    }

    @Test
    void aColumnIsSettledByItsOwnFileAlone() {
        Entry british = entry("a.csv", "25/11/2023");
        Entry american = entry("b.csv", "11/25/2023");
        Spellings spellings = new Spellings(new LoadOptions(), List.of(british, american));
        assertThat(spellings.date(british, "v", cell("02/03/2024"))).isEqualTo("2024-03-02T00:00:00Z");
        assertThat(spellings.date(american, "v", cell("02/03/2024"))).isEqualTo("2024-02-03T00:00:00Z");
        assertThatThrownBy(() -> spellings.date(british, "other", cell("02/03/2024")))
                .hasMessageContaining("--date-order");
    }

    @Test
    void aLateValueThatContradictsItsColumnIsRefused() {
        Entry entry = entry("a.csv", "4,5");
        Spellings spellings = new Spellings(new LoadOptions(), List.of(entry));
        assertThat(spellings.number(entry, "v", cell("20.000"))).isEqualTo(20_000);
        assertThatThrownBy(() -> spellings.number(entry, "v", cell("4.5"))).hasMessageContaining("--decimal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,234",
                "1.234",
                "1,2,3",
                "3€50",
                "(-3)",
                "-3-",
                "45%",
                "$",
                "about 3",
                "Infinity",
                "1e999",
                "3d",
                "."
            })
    void refusesOtherNumbers(String text) {
        assertThatThrownBy(() -> Numbers.parse(new Value(Value.Kind.SEMICOLON_CELL, text), null))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static Entry entry(String file, String text) {
        return new Entry(file, file + ", line 2", Map.of("v", List.of(cell(text))), Optional.empty());
    }

    private static Value cell(String text) {
        return new Value(Value.Kind.CELL, text);
    }
}
