package dev.davit.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StringSimilarityTest {
    @ParameterizedTest
    @CsvSource({
        "LEVENSHTEIN, kitten, sitting, 0.571",
        "LEVENSHTEIN, go🦊, go🦉, 0.667",
        "LEVENSHTEIN, ab, ba, 0",
        "JARO_WINKLER, martha, marhta, 0.961",
        "JARO_WINKLER, dwayne, duane, 0.840",
        "JARO_WINKLER, dixon, dicksonx, 0.813",
        "JARO_WINKLER, abcxxxx, abcyyyy, 0.619",
        "JACCARD, night, nacht, 0.333",
        "JACCARD, old ship, ship old, 1"
    })
    void knownPairs(StringSimilarity similarity, String a, String b, double expected) {
        assertThat(similarity.between(a, b)).isCloseTo(expected, within(0.0005));
        assertThat(similarity.between(b, a)).isCloseTo(expected, within(0.0005));
    }

    @ParameterizedTest
    @EnumSource
    void theEndsOfTheScale(StringSimilarity similarity) {
        assertThat(similarity.between(" Große\n Brücke", "grosse brucke")).isEqualTo(1);
        assertThat(similarity.between("", " ")).isEqualTo(1);
        assertThat(similarity.between("", "a")).isZero();
        assertThat(similarity.between("a", "b")).isZero();
        assertThat(similarity.between("ab".repeat(500) + "x", "ab".repeat(500_000)))
                .isEqualTo(1);
    }
}
