package dev.davit.internal.analysis;

import dev.davit.analysis.Stemmer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Martin Porter's Snowball English algorithm, version 2, on upper-case terms. It lives here and not in Lucene because
 * stored terms must not move with Lucene's version.
 */
public final class EnglishStemmer implements Stemmer {
    /** The name that a schema gives this stemmer. */
    public static final String NAME = "english";

    /** Stands for a Y that acts as a consonant. Upper-case terms cannot hold it. */
    private static final char CONSONANT_Y = 'y';

    private static final Map<String, String> IRREGULAR = table(
            "SKIS:SKI SKIES:SKY DYING:DIE LYING:LIE TYING:TIE IDLY:IDL GENTLY:GENTL UGLY:UGLI EARLY:EARLI ONLY:ONLI "
                    + "SINGLY:SINGL SKY:SKY NEWS:NEWS HOWE:HOWE ATLAS:ATLAS COSMOS:COSMOS BIAS:BIAS ANDES:ANDES");
    private static final Set<String> FINAL_ONCE_SINGULAR =
            Set.of("INNING", "OUTING", "CANNING", "HERRING", "EARRING", "PROCEED", "EXCEED", "SUCCEED");
    private static final List<String> REGION_PREFIXES = List.of("GENER", "COMMUN", "ARSEN");

    private static final Suffixes POSSESSIVES = new Suffixes("'S': 'S: ':");
    private static final Suffixes PLURALS = new Suffixes("SSES:SS IED:I IES:I US:US SS:SS S:");
    private static final Suffixes TENSES = new Suffixes("EED:EE EEDLY:EE ED: EDLY: ING: INGLY:");
    private static final Suffixes DOUBLE_DERIVATIONS = new Suffixes(
            "TIONAL:TION ENCI:ENCE ANCI:ANCE ABLI:ABLE ENTLI:ENT IZER:IZE IZATION:IZE ATIONAL:ATE ATION:ATE ATOR:ATE "
                    + "ALISM:AL ALITI:AL ALLI:AL FULNESS:FUL OUSLI:OUS OUSNESS:OUS IVENESS:IVE IVITI:IVE BILITI:BLE "
                    + "BLI:BLE OGI:OG FULLI:FUL LESSLI:LESS LI:");
    private static final Suffixes DERIVATIONS =
            new Suffixes("TIONAL:TION ATIONAL:ATE ALIZE:AL ICATE:IC ICITI:IC ICAL:IC FUL: NESS: ATIVE:");
    private static final Suffixes ENDINGS = new Suffixes(
            "AL: ANCE: ENCE: ER: IC: ABLE: IBLE: ANT: EMENT: MENT: ENT: ISM: ATE: ITI: OUS: IVE: IZE: ION:");

    @Override
    public String stem(String term) {
        String irregular = IRREGULAR.get(term);
        if (irregular != null) {
            return irregular;
        }
        return term.length() < 3 ? term : new Word(term).stem();
    }

    private static Map<String, String> table(String rules) {
        return Pattern.compile(" ")
                .splitAsStream(rules)
                .map(rule -> rule.split(":", -1))
                .collect(Collectors.toUnmodifiableMap(rule -> rule[0], rule -> rule[1]));
    }

    private record Rule(String suffix, String replacement) {}

    /** The rules of one step. Only the longest suffix that a word has is tried. */
    private static final class Suffixes {
        private final List<Rule> longestFirst;

        Suffixes(String rules) {
            longestFirst = table(rules).entrySet().stream()
                    .map(rule -> new Rule(rule.getKey(), rule.getValue()))
                    .sorted(Comparator.comparingInt(rule -> -rule.suffix().length()))
                    .toList();
        }
    }

    /** A word on its way to its stem. R1 and R2 are the regions of the algorithm's description. */
    private static final class Word {
        private final StringBuilder letters;
        private final int r1;
        private final int r2;

        Word(String term) {
            String bare = term.startsWith("'") ? term.substring(1) : term;
            letters = new StringBuilder(bare);
            for (int i = 0; i < letters.length(); i++) {
                if (letters.charAt(i) == 'Y' && (i == 0 || isVowel(i - 1))) {
                    letters.setCharAt(i, CONSONANT_Y);
                }
            }
            int region = regionAfter(0);
            for (String prefix : REGION_PREFIXES) {
                region = bare.startsWith(prefix) ? prefix.length() : region;
            }
            r1 = region;
            r2 = regionAfter(r1);
        }

        String stem() {
            apply(POSSESSIVES, (suffix, at) -> true);
            removePlural();
            if (!FINAL_ONCE_SINGULAR.contains(letters.toString())) {
                removeTense();
                turnFinalY();
                apply(
                        DOUBLE_DERIVATIONS,
                        (suffix, at) -> at >= r1
                                && (!suffix.equals("OGI") || follows(at, "L"))
                                && (!suffix.equals("LI") || follows(at, "CDEGHKMNRT")));
                apply(DERIVATIONS, (suffix, at) -> at >= (suffix.equals("ATIVE") ? r2 : r1));
                apply(ENDINGS, (suffix, at) -> at >= r2 && (!suffix.equals("ION") || follows(at, "ST")));
                removeFinalLetter();
            }
            return letters.toString().replace(CONSONANT_Y, 'Y');
        }

        private void removePlural() {
            Rule rule = apply(PLURALS, (suffix, at) -> !suffix.equals("S") || hasVowelBefore(at - 1));
            if (rule != null && rule.replacement().equals("I") && letters.length() <= 2) {
                letters.append('E'); // TIES gives TIE, where CRIES gives CRI.
            }
        }

        private void removeTense() {
            Rule rule = apply(TENSES, (suffix, at) -> suffix.startsWith("EED") ? at >= r1 : hasVowelBefore(at));
            if (rule == null || !rule.replacement().isEmpty()) {
                return;
            }
            int end = letters.length();
            if (follows(end, "BDFGMNPRT") && end > 1 && letters.charAt(end - 1) == letters.charAt(end - 2)) {
                letters.setLength(end - 1);
            } else if (endsWith("AT") || endsWith("BL") || endsWith("IZ") || (end == r1 && isShortSyllable(end))) {
                letters.append('E');
            }
        }

        private void turnFinalY() {
            int end = letters.length();
            if (end > 2 && follows(end, "Y" + CONSONANT_Y) && !isVowel(end - 2)) {
                letters.setCharAt(end - 1, 'I');
            }
        }

        private void removeFinalLetter() {
            int last = letters.length() - 1;
            boolean silentE = endsWith("E") && (last >= r2 || (last >= r1 && !isShortSyllable(last)));
            if (silentE || (endsWith("LL") && last >= r2)) {
                letters.setLength(last);
            }
        }

        /** Replaces the longest of the suffixes if the condition holds for it, and returns the rule that was used. */
        private @Nullable Rule apply(Suffixes suffixes, Condition condition) {
            for (Rule rule : suffixes.longestFirst) {
                if (endsWith(rule.suffix())) {
                    int at = letters.length() - rule.suffix().length();
                    if (!condition.holds(rule.suffix(), at)) {
                        return null;
                    }
                    letters.replace(at, letters.length(), rule.replacement());
                    return rule;
                }
            }
            return null;
        }

        private boolean endsWith(String suffix) {
            int at = letters.length() - suffix.length();
            for (int i = suffix.length() - 1; at >= 0 && i >= 0; i--) {
                if (letters.charAt(at + i) != suffix.charAt(i)) {
                    return false;
                }
            }
            return at >= 0;
        }

        private boolean follows(int at, String anyOf) {
            return at > 0 && anyOf.indexOf(letters.charAt(at - 1)) >= 0;
        }

        private boolean isShortSyllable(int end) {
            if (end < 2 || isVowel(end - 1) || !isVowel(end - 2)) {
                return false;
            }
            return end == 2 || (!isVowel(end - 3) && !follows(end, "WX" + CONSONANT_Y));
        }

        private boolean hasVowelBefore(int end) {
            for (int i = 0; i < end; i++) {
                if (isVowel(i)) {
                    return true;
                }
            }
            return false;
        }

        /** Returns the offset just past the first consonant that follows a vowel. */
        private int regionAfter(int from) {
            for (int i = from + 1; i < letters.length(); i++) {
                if (isVowel(i - 1) && !isVowel(i)) {
                    return i + 1;
                }
            }
            return letters.length();
        }

        private boolean isVowel(int at) {
            return "AEIOUY".indexOf(letters.charAt(at)) >= 0;
        }
    }

    private interface Condition {
        boolean holds(String suffix, int at);
    }
}
