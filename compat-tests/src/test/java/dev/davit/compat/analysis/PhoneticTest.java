package dev.davit.compat.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.analysis.Phonetic;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.result.Location;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhoneticTest extends OnEachBackend {
    private FullTextIndex<Integer> at(Phonetic level, String... texts) {
        return indexOf(backend.builder().tokenizer(t -> t.phonetic(level)), texts);
    }

    @ParameterizedTest
    @CsvSource({"bjorn, OFF", "bjoern, CLOSE", "filip meier, CLOSE", "\"filip meier\", CLOSE", "byorn mair, LOOSE"})
    void eachLevelFindsMore(String query, Phonetic first) {
        for (Phonetic level : Phonetic.values()) {
            assertThat(keys(at(level, "Björn-Phillipp Mayer", "Anna Schmidt"), query))
                    .as("at %s", level)
                    .isEqualTo(level.compareTo(first) >= 0 ? List.of(1) : List.of());
        }
    }

    @Test
    void aCloserSpellingScoresHigher() {
        FullTextIndex<Integer> index = at(Phonetic.LOOSE, "Byorn", "Bjoern", "Bjorn");
        assertThat(index.search("bjorn").all().keys()).containsExactly(3, 2, 1);
        assertThat(locations(index, "bjorn")).containsExactly(new Location(0, 0, 5));
    }

    @Test
    void codesAreNoWords() {
        FullTextIndex<Integer> index = at(Phonetic.LOOSE, "Mayer", "K123 Иван international");
        assertThat(keys(index, "*mr | *67 | *close* | mr | K456 | Пётр | internet"))
                .isEmpty();
        assertThat(keys(index, "?meier")).containsExactly(1);
        assertThat(keys(index, "may*")).containsExactly(1);
    }

    @Test
    void itWorksWithStemsAndAThesaurus() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder()
                        .tokenizer(t -> t.phonetic(Phonetic.CLOSE).stemming())
                        .thesaurus(t -> t.synonyms("tv", "television set")),
                "new tv",
                "photographs");
        assertThat(keys(index, "\"new television sets\"")).containsExactly(1);
        assertThat(keys(index, "fotografs photograph")).containsExactly(2);
    }
}
