package dev.davit.internal;

import java.util.stream.IntStream;

/** The plain edit distance. Fuzzy words have rules of their own, in {@code FuzzyPattern}. */
public final class Levenshtein {
    private Levenshtein() {}

    /** Returns the fewest insertions, deletions and substitutions that turn one run of code points into another. */
    public static int distance(int[] a, int[] b) {
        int[] row = IntStream.rangeClosed(0, b.length).toArray();
        for (int character : a) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length; j++) {
                int substituted = diagonal + (character == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length];
    }
}
