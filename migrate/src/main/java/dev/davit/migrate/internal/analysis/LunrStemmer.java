package dev.davit.migrate.internal.analysis;

import dev.davit.analysis.Stemmer;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Porter's algorithm of 1980 ("An algorithm for suffix stripping") as lunr and elasticlunr apply it, to lower-case words.
 * It departs from the paper in that a final y becomes i only after a consonant, and a suffix is never the whole word.
 */
final class LunrStemmer implements Stemmer {
    private static final List<Rule> STEP_2 = rules("""
            ational>ate tional>tion enci>ence anci>ance izer>ize bli>ble alli>al entli>ent eli>e ousli>ous ization>ize
            ation>ate ator>ate alism>al iveness>ive fulness>ful ousness>ous aliti>al iviti>ive biliti>ble logi>log""");
    private static final List<Rule> STEP_3 = rules("icate>ic ative> alize>al iciti>ic ical>ic ful> ness>");
    private static final List<Rule> STEP_4 =
            rules("al> ance> ence> er> ic> able> ible> ant> ement> ment> ent> ou> ism> ate> iti> ous> ive> ize>");

    private record Rule(String suffix, String replacement) {}

    @Override
    public String stem(String term) {
        if (term.length() < 3) {
            return term;
        }
        String word = finalY(participle(plural(term)));
        return finalE(longEnding(replace(replace(word, STEP_2, 1), STEP_3, 1)));
    }

    private static String plural(String word) {
        if (endsWith(word, "sses") || endsWith(word, "ies")) {
            return cut(word, 2);
        }
        return word.endsWith("s") && !word.endsWith("ss") ? cut(word, 1) : word;
    }

    private static String participle(String word) {
        if (endsWith(word, "eed")) {
            return measure(cut(word, 3)) > 0 ? cut(word, 1) : word;
        }
        String stem = cut(word, endsWith(word, "ed") ? 2 : endsWith(word, "ing") ? 3 : 0);
        if (stem.length() == word.length() || shape(stem).indexOf('v') < 0) {
            return word;
        } else if (stem.endsWith("at") || stem.endsWith("bl") || stem.endsWith("iz")) {
            return stem + "e";
        }
        char last = stem.charAt(stem.length() - 1);
        if (stem.length() > 1 && stem.charAt(stem.length() - 2) == last && "aeiouylsz".indexOf(last) < 0) {
            return cut(stem, 1);
        }
        return isShort(stem) ? stem + "e" : stem;
    }

    private static String finalY(String word) {
        boolean changes = word.length() > 2 && word.endsWith("y") && !isPlainVowel(word.charAt(word.length() - 2));
        return changes ? cut(word, 1) + "i" : word;
    }

    private static String longEnding(String word) {
        if (endsWith(word, "sion") || endsWith(word, "tion")) {
            return measure(cut(word, 3)) > 1 ? cut(word, 3) : word;
        }
        return replace(word, STEP_4, 2);
    }

    private static String finalE(String word) {
        String result = word;
        if (endsWith(word, "e")) {
            String stem = cut(word, 1);
            result = measure(stem) > 0 && !isShort(stem) ? stem : word;
        }
        return result.endsWith("ll") && measure(result) > 1 ? cut(result, 1) : result;
    }

    /** Applies the rule of the longest suffix, if enough is left before it. A shorter one is then not tried. */
    private static String replace(String word, List<Rule> rules, int leastMeasure) {
        Rule rule = longest(word, rules);
        if (rule == null) {
            return word;
        }
        String stem = cut(word, rule.suffix.length());
        return measure(stem) >= leastMeasure ? stem + rule.replacement : word;
    }

    private static @Nullable Rule longest(String word, List<Rule> rules) {
        for (Rule rule : rules) {
            if (endsWith(word, rule.suffix)) {
                return rule;
            }
        }
        return null;
    }

    /** Tells whether a stem is one syllable that ends like "hop". */
    private static boolean isShort(String stem) {
        return measure(stem) == 1 && shape(stem).endsWith("cvc") && "wxy".indexOf(stem.charAt(stem.length() - 1)) < 0;
    }

    /** Returns Porter's m: how often a consonant follows a vowel. */
    private static int measure(String stem) {
        String shape = shape(stem);
        int count = 0;
        for (int at = shape.indexOf("vc"); at >= 0; at = shape.indexOf("vc", at + 2)) {
            count++;
        }
        return count;
    }

    /** Spells a word as v for each vowel and c for all else. A y is a vowel after a consonant. */
    private static String shape(String word) {
        char[] shape = new char[word.length()];
        for (int i = 0; i < shape.length; i++) {
            char letter = word.charAt(i);
            shape[i] = isPlainVowel(letter) || (letter == 'y' && i > 0 && shape[i - 1] == 'c') ? 'v' : 'c';
        }
        return new String(shape);
    }

    private static boolean isPlainVowel(char letter) {
        return "aeiou".indexOf(letter) >= 0;
    }

    private static boolean endsWith(String word, String suffix) {
        return word.length() > suffix.length() && word.endsWith(suffix);
    }

    private static String cut(String word, int count) {
        return word.substring(0, word.length() - count);
    }

    /** Reads rules of the form {@code suffix>replacement}, and puts the longest suffixes first. */
    private static List<Rule> rules(String table) {
        return Pattern.compile("\\s+")
                .splitAsStream(table)
                .map(rule -> new Rule(rule.substring(0, rule.indexOf('>')), rule.substring(rule.indexOf('>') + 1)))
                .sorted(Comparator.comparingInt(rule -> -rule.suffix.length()))
                .toList();
    }
}
