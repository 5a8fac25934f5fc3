package dev.davit.internal.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardPatternTest {
    private static final List<String> SYMBOLS = List.of("A", "B", "🦊", "*", "%");

    @Test
    void matchesAsARegularExpressionDoes() {
        Random random = new Random(1);
        int matches = 0;
        for (int round = 0; round < 30_000; round++) {
            String text = text(random, 5);
            String term = text(random, 3);
            boolean wanted = term.matches(text.replace("*", ".*").replace("%", "."));
            assertThat(pattern(text).weight(term)).as("%s on %s", text, term).isEqualTo(wanted ? 1 : 0);
            if (wanted) {
                assertThat(term).startsWith(pattern(text).prefix());
                matches++;
            }
        }
        assertThat(matches).isGreaterThan(1_000);
    }

    @Test
    @Timeout(60)
    void manyStarsDoNotTakeExponentialTime() {
        WildcardPattern pattern = pattern("*A".repeat(500) + "*B");
        assertThat(pattern.weight("A".repeat(10_000))).isZero();
        assertThat(pattern.weight("A".repeat(9_999) + "B")).isOne();
    }

    @ParameterizedTest
    @CsvSource({"SH*, 4", "*IP, 6", "%%IP, 3", "S*P, 4.8", "*, 1000", "**, 1000"})
    void weightingCountsRunsAndSymbols(String text, double weighting) {
        assertThat(pattern(text).weighting(term -> 0)).isCloseTo(weighting, within(1e-9));
    }

    private static String text(Random random, int symbols) {
        return random.ints(1 + random.nextInt(7), 0, symbols)
                .mapToObj(SYMBOLS::get)
                .collect(Collectors.joining());
    }

    private static WildcardPattern pattern(String text) {
        return new WildcardPattern(text.codePoints()
                .map(c -> c == '*' ? WildcardPattern.ANY_RUN : c == '%' ? WildcardPattern.ANY_ONE : c)
                .toArray());
    }
}
