package dev.davit.internal.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyPatternTest {
    /** A, U+0081 and U+00C1 are equal modulo 64, and the fox lies outside the basic plane. */
    private static final List<String> LETTERS = List.of("A", "B", "C", "🦊", "\u0081", "Á");

    @Test
    void weighsAsTheBestOfAllLineUps() {
        Random random = new Random(1);
        int matches = 0;
        for (int round = 0; round < 20_000; round++) {
            int letters = 2 + random.nextInt(LETTERS.size() - 1);
            String word = word(random, 1 + random.nextInt(7), letters);
            String term = word(random, 1 + random.nextInt(7), letters);
            int edits = random.nextInt(7);
            int inARow = random.nextInt(5);
            double wanted = new LineUps(word, term, edits, inARow).weight();
            assertThat(pattern(word, edits, inARow).weight(term))
                    .as("?%d,%d?%s on %s", edits, inARow, word, term)
                    .isCloseTo(wanted, within(1e-12));
            matches += wanted > 0 ? 1 : 0;
        }
        assertThat(matches).isBetween(2_000, 18_000);
    }

    @ParameterizedTest
    @CsvSource({"AB, 0, 1", "ABC, 1, 1", "ABCDEFG, 2, 1", "ABCDEFGH, 2, 2", "ABCDEFGHIJKL, 4, 3", "🦊🦊🦊, 1, 1"})
    void defaultLimitsFollowTheLength(String word, int edits, int inARow) {
        assertThat(new FuzzyPattern(word, OptionalInt.empty(), OptionalInt.empty()))
                .isEqualTo(pattern(word, edits, inARow));
    }

    @ParameterizedTest
    @CsvSource({"30, 30", "255, 255", "255, 1", "255, 3", "255, 20", "255, 100", "255, 254"})
    @Timeout(60)
    void theLongestWordWithTheWidestLimitsIsQuick(int edits, int inARow) {
        Random random = new Random(2);
        String word = word(random, 255, 4);
        FuzzyPattern pattern = pattern(word, edits, inARow);
        assertThat(pattern.weight(word)).isEqualTo(1);
        for (int length : new int[] {200, 255, 400}) {
            assertThat(pattern.weight(word(random, length, 6))).isLessThan(1);
        }
    }

    private static FuzzyPattern pattern(String word, int edits, int inARow) {
        return new FuzzyPattern(word, OptionalInt.of(edits), OptionalInt.of(inARow));
    }

    private static String word(Random random, int length, int letters) {
        return random.ints(length, 0, letters).mapToObj(LETTERS::get).collect(Collectors.joining());
    }

    /** Every way to line two words up in columns, step by step as the manual's table has it. */
    private static final class LineUps {
        private record Found(int columns, int cost) {}

        private final int[] word;
        private final int[] term;
        private final int maxEdits;
        private final int maxInARow;
        private final List<Found> found = new ArrayList<>();

        LineUps(String word, String term, int maxEdits, int maxInARow) {
            this.word = word.codePoints().toArray();
            this.term = term.codePoints().toArray();
            this.maxEdits = maxEdits;
            this.maxInARow = maxInARow;
            step(0, 0, 0, 0, 0, 0);
        }

        double weight() {
            return found.stream()
                    .min(Comparator.comparingInt(Found::columns).thenComparingInt(Found::cost))
                    .map(best -> 1 - best.cost() / (double) (word.length + best.columns()))
                    .orElse(0.0);
        }

        private void step(int i, int j, int columns, int edits, int inARow, int cost) {
            if (i > word.length || j > term.length || edits > maxEdits || inARow > maxInARow) {
                return;
            }
            if (i == word.length && j == term.length && columns > edits) {
                found.add(new Found(columns, cost));
            }
            step(i + 1, j, columns + 1, edits + 1, inARow + 1, cost + 1);
            step(i, j + 1, columns + 1, edits + 1, inARow + 1, cost + 1);
            if (i < word.length && j < term.length && word[i] == term[j]) {
                step(i + 1, j + 1, columns + 1, edits, 0, cost);
            } else {
                step(i + 1, j + 1, columns + 1, edits + 1, inARow + 1, cost + 2);
            }
            if (i + 1 < word.length && j + 1 < term.length && word[i] == term[j + 1] && word[i + 1] == term[j]) {
                step(i + 2, j + 2, columns + 2, edits + 1, inARow + 1, cost + 2);
            }
        }
    }
}
