package dev.davit.migrate.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pipeline of lunr and elasticlunr up to the stemmer: cut at white space and hyphens, lower-case, trim, and remove
 * stop words. As there, a removed word keeps its token index, and a location covers the word before trimming.
 *
 * @param trimmer what is taken from both ends of a word
 * @param removesStopWords whether the English stop words are left out
 * @param countsByOffset whether token indexes are those that {@link #step} derives, for a file that has only offsets
 */
public record LunrTokenizer(Trimmer trimmer, boolean removesStopWords, boolean countsByOffset) implements Tokenizer {
    /** Every variant, by name. */
    static final Map<String, LunrTokenizer> ALL = Arrays.stream(Trimmer.values())
            .flatMap(trimmer -> Stream.of(true, false)
                    .flatMap(stop -> Stream.of(true, false).map(offsets -> new LunrTokenizer(trimmer, stop, offsets))))
            .collect(Collectors.toUnmodifiableMap(LunrTokenizer::name, Function.identity()));

    /** A run of anything but hyphens and what JavaScript calls white space. */
    private static final Pattern WORD = Pattern.compile(
            "[^-\\t-\\r \\xA0\\x{1680}\\x{2000}-\\x{200A}\\x{2028}\\x{2029}\\x{202F}\\x{205F}\\x{3000}\\x{FEFF}]+");

    private static final Set<String> STOP_WORDS =
            Pattern.compile("\\s+").splitAsStream("""
            a able about across after all almost also am among an and any are as at be because been but by can cannot
            could dear did do does either else ever every for from get got had has have he her hers him his how however
            i if in into is it its just least let like likely may me might most must my neither no nor not of off often
            on only or other our own rather said say says she should since so some than that the their them then there
            these they this tis to too twas us wants was we were what when where which while who whom why will with
            would yet you your""").collect(Collectors.toUnmodifiableSet());

    /** A separator, the shortest word, and another separator. */
    private static final int ROOM_FOR_A_WORD = 3;

    /** What may stand at either end of a word. */
    public enum Trimmer {
        /** ASCII letters, digits and the underscore: the default. */
        ASCII(""),
        /** Also the letters, marks and digits of any script, as with the trimmers of other languages. */
        ANY_SCRIPT("-any-script"),
        /** Anything. */
        NONE("-no-trimmer");

        private final String suffix;

        Trimmer(String suffix) {
            this.suffix = suffix;
        }

        /** Tells whether trimming stops at this character. */
        public boolean keeps(int c) {
            if (this == NONE || c == '_') {
                return true;
            } else if (this == ASCII) {
                return c < 0x80 && Character.isLetterOrDigit(c);
            }
            int type = Character.getType(c);
            return Character.isLetterOrDigit(c)
                    || type == Character.NON_SPACING_MARK
                    || type == Character.COMBINING_SPACING_MARK;
        }
    }

    /**
     * Returns how many token indexes lie from one indexed word to the next, judged by their offsets. These show that
     * words were removed between the two but not how many, so any such run counts as one.
     *
     * @param previousEnd -1 before the first word
     */
    public static int step(int previousEnd, int start) {
        return start - previousEnd < ROOM_FOR_A_WORD ? 1 : 2;
    }

    /** Returns the name under which schemas know this variant. */
    public String name() {
        return "lunr" + trimmer.suffix + (removesStopWords ? "" : "-all-words") + (countsByOffset ? "-offsets" : "");
    }

    @Override
    public List<Token> tokenize(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String term = trim(normalize(word.group()));
            boolean removed = removesStopWords && STOP_WORDS.contains(term);
            tokens.add(new Token(removed ? "" : term, tokens.size(), word.start(), word.end() - word.start()));
        }
        return countsByOffset ? recount(tokens) : tokens;
    }

    @Override
    public String normalize(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private String trim(String word) {
        int from = 0;
        int to = word.length();
        while (from < to && !trimmer.keeps(word.codePointAt(from))) {
            from = word.offsetByCodePoints(from, 1);
        }
        while (from < to && !trimmer.keeps(word.codePointBefore(to))) {
            to = word.offsetByCodePoints(to, -1);
        }
        return word.substring(from, to);
    }

    private static List<Token> recount(List<Token> tokens) {
        List<Token> counted = new ArrayList<>();
        int index = -1;
        int end = -1;
        for (Token token : tokens) {
            if (!token.term().isEmpty()) {
                index += step(end, token.start());
                end = token.end();
                counted.add(new Token(token.term(), index, token.start(), token.length()));
            }
        }
        // A phrase may go on after this text, with a wildcard or fuzzy word, so a gap at the end counts too.
        if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).term().isEmpty()) {
            counted.add(new Token("", index + 1, tokens.get(tokens.size() - 1).start(), 0));
        }
        return counted;
    }
}
