package dev.davit.migrate.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * FlexSearch's default encoder: decompose, drop accents, lower-case, cut long numbers into threes, cut at all but letters
 * and numbers, and collapse repeated characters. So {@code hopping} is {@code hoping}, and {@code 2024} two terms.
 *
 * <p>The text is rewritten before it is cut, so tokens have no length and report no location, like the migrated ones.
 * Their starts are kept apart, or a query would take the pieces of {@code 2024} for a phrase, which needs positions.
 */
public final class FlexSearchTokenizer implements Tokenizer {
    private static final Pattern ACCENT = Pattern.compile("[\\x{300}-\\x{36F}]");
    private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{3,}");
    private static final Pattern THREE_DIGITS = Pattern.compile("[0-9]{3}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final int MAX_LENGTH = 1024;

    /** Creates the tokenizer, which has no settings. */
    public FlexSearchTokenizer() {}

    @Override
    public List<Token> tokenize(String text) {
        String detached = LONG_NUMBER.matcher(fold(text)).replaceAll(" $0 ");
        List<Token> tokens = new ArrayList<>();
        for (Matcher word = WORD.matcher(THREE_DIGITS.matcher(detached).replaceAll("$0 ")); word.find(); ) {
            if (word.end() - word.start() <= MAX_LENGTH) {
                tokens.add(new Token(collapse(word.group()), tokens.size(), Math.min(tokens.size(), text.length()), 0));
            }
        }
        return tokens;
    }

    @Override
    public String normalize(String text) {
        return collapse(fold(text));
    }

    private static String fold(String text) {
        return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** By UTF-16 unit, as in JavaScript, so a repeated surrogate pair stays. */
    private static String collapse(String word) {
        StringBuilder collapsed = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            if (i == 0 || word.charAt(i) != word.charAt(i - 1)) {
                collapsed.append(word.charAt(i));
            }
        }
        return collapsed.toString();
    }
}
