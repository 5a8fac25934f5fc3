package dev.davit.compat.support;

import dev.davit.IndexBuilder;
import dev.davit.analysis.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tokenizers that do what the built-in one never does: leave gaps, and stack terms. Stored fixtures depend on them. */
public final class CustomCode {
    /** Leaves a gap for {@code of}. */
    public static final String STOPPING = "stopping";

    /** Also reads a hyphenated word as one term that covers its parts. */
    public static final String JOINING = "joining";

    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern HYPHENATED = Pattern.compile("(\\p{L}+)-(\\p{L}+)");

    private CustomCode() {}

    public static <K> IndexBuilder<K> define(IndexBuilder<K> builder) {
        return builder.defineTokenizer(STOPPING, CustomCode::stopping).defineTokenizer(JOINING, CustomCode::joining);
    }

    private static List<Token> stopping(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String term = word.group().toLowerCase(Locale.ROOT);
            tokens.add(
                    new Token(term.equals("of") ? "" : term, tokens.size(), word.start(), word.end() - word.start()));
        }
        return tokens;
    }

    private static List<Token> joining(String text) {
        List<Token> tokens = new ArrayList<>();
        int index = 0;
        for (Matcher word = WORD.matcher(text); word.find(); index++) {
            Matcher pair = HYPHENATED.matcher(text).region(word.start(), text.length());
            if (pair.lookingAt()) {
                tokens.add(new Token(pair.group(1) + pair.group(2), index, 2, pair.start(), pair.end() - pair.start()));
            }
            tokens.add(new Token(word.group(), index, word.start(), word.end() - word.start()));
        }
        return tokens;
    }
}
