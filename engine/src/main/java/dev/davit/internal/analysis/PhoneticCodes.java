package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.TokenFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Stacks on each word its code for each level. A query's word matches by any of them, so a closer spelling matches more
 * terms and scores higher. A code is a joined term, which wildcards, fuzzy words and listings do not see.
 *
 * @param levels by name, what gives the code of a word in capitals from A to Z; an empty code is left out
 */
record PhoneticCodes(Map<String, UnaryOperator<String>> levels) implements TokenFilter {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 100;
    private static final Folding PLAIN = new Folding(false, true, true);

    @Override
    public List<Token> apply(List<Token> tokens) {
        List<Token> stacked = new ArrayList<>(tokens.size() * (1 + levels.size()));
        for (Token token : tokens) {
            stacked.add(token);
            String word = PLAIN.fold(token.term());
            if (isPronounceable(word)) {
                levels.forEach((level, encoder) -> {
                    String code = encoder.apply(word);
                    if (!code.isEmpty()) {
                        stacked.add(token.withTerm(Expansions.join(List.of("~" + level, code))));
                    }
                });
            }
        }
        return stacked;
    }

    /** The encoders skip digits and other scripts, which would make all such words sound alike. Spaces are a keyword's. */
    private static boolean isPronounceable(String word) {
        return word.length() >= SHORTEST
                && word.length() <= LONGEST
                && word.chars().allMatch(c -> (c >= 'A' && c <= 'Z') || c == ' ' || c == '-' || c == '\'');
    }
}
