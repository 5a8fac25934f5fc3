package dev.davit.internal.match;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.Unicode;
import dev.davit.internal.analysis.Expansions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The terms within so many edits of a word, in all and in a row.
 *
 * <p>The semantics rank line-ups by fewest columns, then least cost. Call an extra or a missing character a gap. Then
 * {@code columns = (both lengths + gaps) / 2} and {@code cost = 2 * edits - gaps}, so that order is fewest gaps, then
 * fewest edits; and "more columns than edits" means that some character is kept or swapped. Each cell of the usual
 * edit-distance table therefore holds the few line-ups that no other beats on every one of those counts.
 */
public final class FuzzyPattern implements TermPattern {
    private final String term;
    private final int[] word;
    private final int maxEdits;
    private final int maxEditsInARow;
    private final boolean swaps;

    /** A bit for each character of the word, by its code point modulo 64. */
    private final long characters;

    /** Creates a pattern; a limit that is not given takes its default for the term's length. */
    public FuzzyPattern(String term, OptionalInt maxEdits, OptionalInt maxEditsInARow) {
        this(term, maxEdits, maxEditsInARow, true);
    }

    /** Creates a pattern in which, without {@code swaps}, two swapped neighbours are two edits. */
    public FuzzyPattern(String term, OptionalInt maxEdits, OptionalInt maxEditsInARow, boolean swaps) {
        this.term = term;
        this.swaps = swaps;
        this.word = Unicode.codePoints(term);
        if (word.length > Limits.FUZZY_LENGTH) {
            throw new QueryException("a fuzzy word cannot be longer than " + Limits.FUZZY_LENGTH + " characters");
        }
        this.maxEdits = maxEdits.orElse(word.length / 3);
        this.maxEditsInARow = maxEditsInARow.orElse(Math.max(1, word.length / 4));
        this.characters = Arrays.stream(word).mapToLong(c -> 1L << c).reduce(0, (a, b) -> a | b);
    }

    /** Returns the word, folded and stemmed. */
    public String term() {
        return term;
    }

    /** Returns the most edits in all. */
    public int maxEdits() {
        return maxEdits;
    }

    /** Returns the most edits in a row. */
    public int maxEditsInARow() {
        return maxEditsInARow;
    }

    @Override
    public double weight(String candidate) {
        int[] other = Unicode.codePoints(candidate);
        if (isOutOfReach(other) || Expansions.isJoined(candidate)) {
            return 0;
        }
        LineUp best = null;
        for (LineUp lineUp : lineUps(other)) {
            if (lineUp.keepsAny
                    && (best == null
                            || lineUp.gaps < best.gaps
                            || (lineUp.gaps == best.gaps && lineUp.edits < best.edits))) {
                best = lineUp;
            }
        }
        if (best == null) {
            return 0;
        }
        int columns = (word.length + other.length + best.gaps) / 2;
        return 1 - (2.0 * best.edits - best.gaps) / (word.length + columns);
    }

    /** Each character that the word lacks costs an edit, and so does each that the candidate is short by. */
    private boolean isOutOfReach(int[] other) {
        int foreign = 0;
        for (int c : other) {
            foreign += (characters & (1L << c)) == 0 ? 1 : 0;
        }
        return other.length - word.length > maxEdits || foreign + Math.max(0, word.length - other.length) > maxEdits;
    }

    private List<LineUp> lineUps(int[] other) {
        Row twoBack = new Row(0);
        Row previous = new Row(0);
        for (int i = 0; i <= word.length; i++) {
            Row row = new Row(other.length + 1);
            for (int j = Math.max(0, i - maxEdits); j <= Math.min(other.length, i + maxEdits); j++) {
                if (i == 0 && j == 0) {
                    row.offer(0, new LineUp(0, 0, 0, false));
                }
                extend(previous.at(j), Step.GAP, row, j);
                extend(row.at(j - 1), Step.GAP, row, j);
                if (i > 0 && j > 0) {
                    extend(previous.at(j - 1), word[i - 1] == other[j - 1] ? Step.SAME : Step.OTHER, row, j);
                }
                if (swaps && i > 1 && j > 1 && word[i - 1] == other[j - 2] && word[i - 2] == other[j - 1]) {
                    extend(twoBack.at(j - 2), Step.SWAP, row, j);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous.at(other.length);
    }

    private void extend(List<LineUp> lineUps, Step step, Row row, int column) {
        for (LineUp from : lineUps) {
            if (step == Step.SAME) {
                row.offer(column, new LineUp(from.edits, from.gaps, 0, true));
            } else if (from.edits < maxEdits && from.run < maxEditsInARow) {
                // Where the run can never be the limit, not counting it keeps the cells small.
                int run = maxEditsInARow >= maxEdits ? 0 : from.run + 1;
                row.offer(
                        column,
                        new LineUp(
                                from.edits + 1,
                                from.gaps + (step == Step.GAP ? 1 : 0),
                                run,
                                from.keepsAny || step == Step.SWAP));
            }
        }
    }

    @Override
    public String prefix() {
        return "";
    }

    @Override
    public double weighting(ToDoubleFunction<String> share) {
        return share.applyAsDouble(term) + maxEdits + 2.0 * (maxEditsInARow - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FuzzyPattern that
                && term.equals(that.term)
                && maxEdits == that.maxEdits
                && maxEditsInARow == that.maxEditsInARow
                && swaps == that.swaps;
    }

    @Override
    public int hashCode() {
        return Objects.hash(term, maxEdits, maxEditsInARow, swaps);
    }

    @Override
    public String toString() {
        return "?" + maxEdits + "," + maxEditsInARow + (swaps ? "?" : ",0?") + term;
    }

    private enum Step {
        SAME,
        OTHER,
        GAP,
        SWAP
    }

    private record LineUp(int edits, int gaps, int run, boolean keepsAny) {
        boolean isAsGoodAs(LineUp other) {
            return edits <= other.edits && gaps <= other.gaps && run <= other.run && (keepsAny || !other.keepsAny);
        }
    }

    /** One row of the table. */
    private static final class Row {
        private final List<List<LineUp>> cells;

        Row(int size) {
            cells = new ArrayList<>(Collections.nCopies(size, List.of()));
        }

        List<LineUp> at(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : List.of();
        }

        void offer(int column, LineUp lineUp) {
            List<LineUp> cell = cells.get(column);
            for (LineUp held : cell) {
                if (held.isAsGoodAs(lineUp)) {
                    return;
                }
            }
            if (cell.isEmpty()) {
                cell = new ArrayList<>(2);
                cells.set(column, cell);
            }
            cell.removeIf(lineUp::isAsGoodAs);
            cell.add(lineUp);
        }
    }
}
