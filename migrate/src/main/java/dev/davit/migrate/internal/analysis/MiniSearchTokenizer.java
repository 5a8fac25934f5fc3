package dev.davit.migrate.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MiniSearch's default: cut at line ends, separators and punctuation, and lower-case. Tabs and symbols do not cut. */
final class MiniSearchTokenizer implements Tokenizer {
    private static final Pattern WORD = Pattern.compile("[^\\n\\r\\p{Z}\\p{P}]+");

    @Override
    public List<Token> tokenize(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            tokens.add(new Token(normalize(word.group()), tokens.size(), word.start(), word.end() - word.start()));
        }
        return tokens;
    }

    @Override
    public String normalize(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
