package dev.davit.result;

import dev.davit.internal.Levenshtein;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How alike two short texts are, such as names or titles. Texts are compared by code point, ignoring case, accents and the
 * amount of space between words, and only as far as their first 1,000 characters.
 */
public enum StringSimilarity {
    /** 1, less the fewest insertions, deletions and substitutions for each character of the longer text. */
    LEVENSHTEIN,

    /** Jaro's measure, which above 0.7 gains a tenth of what it lacks for each of up to four shared first characters. */
    JARO_WINKLER,

    /** The share of the texts' pairs of neighbouring characters that both have. It hardly minds the order of words. */
    JACCARD;

    private static final int LONGEST = 1_000;
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]+");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** Returns a number from 0, for nothing in common, to 1 for equal texts. */
    public double between(String first, String second) {
        int[] a = fold(first);
        int[] b = fold(second);
        if (a.length == 0 || b.length == 0) {
            return a.length == b.length ? 1 : 0;
        }
        return switch (this) {
            case LEVENSHTEIN -> 1 - Levenshtein.distance(a, b) / (double) Math.max(a.length, b.length);
            case JARO_WINKLER -> winkler(a, b, jaro(a, b));
            case JACCARD -> jaccard(pairs(a), pairs(b));
        };
    }

    private static int[] fold(String text) {
        int[] start = text.codePoints().limit(LONGEST).toArray();
        String apart = Normalizer.normalize(new String(start, 0, start.length), Normalizer.Form.NFKD);
        String bare = Normalizer.normalize(ACCENTS.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
        return SPACE.matcher(bare.strip().toUpperCase(Locale.ROOT))
                .replaceAll(" ")
                .codePoints()
                .limit(LONGEST)
                .toArray();
    }

    private static double jaro(int[] a, int[] b) {
        int reach = Math.max(0, Math.max(a.length, b.length) / 2 - 1);
        boolean[] taken = new boolean[b.length];
        int[] sharedInOrderOfA = new int[a.length];
        int shared = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = Math.max(0, i - reach); j <= Math.min(b.length - 1, i + reach); j++) {
                if (!taken[j] && a[i] == b[j]) {
                    taken[j] = true;
                    sharedInOrderOfA[shared++] = a[i];
                    break;
                }
            }
        }
        int misplaced = 0;
        for (int j = 0, next = 0; j < b.length; j++) {
            if (taken[j] && b[j] != sharedInOrderOfA[next++]) {
                misplaced++;
            }
        }
        return shared == 0
                ? 0
                : (shared / (double) a.length + shared / (double) b.length + 1 - misplaced / 2.0 / shared) / 3;
    }

    private static double winkler(int[] a, int[] b, double jaro) {
        int prefix = 0;
        while (prefix < Math.min(4, Math.min(a.length, b.length)) && a[prefix] == b[prefix]) {
            prefix++;
        }
        return jaro > 0.7 ? jaro + prefix * 0.1 * (1 - jaro) : jaro;
    }

    /** A space is imagined at each end, so that the first and last word count like any other. */
    private static Set<Long> pairs(int[] text) {
        Set<Long> pairs = new HashSet<>();
        for (int i = 0; i <= text.length; i++) {
            pairs.add((long) (i == 0 ? ' ' : text[i - 1]) << 32 | (i == text.length ? ' ' : text[i]));
        }
        return pairs;
    }

    private static double jaccard(Set<Long> a, Set<Long> b) {
        long shared = a.stream().filter(b::contains).count();
        return shared / (double) (a.size() + b.size() - shared);
    }
}
