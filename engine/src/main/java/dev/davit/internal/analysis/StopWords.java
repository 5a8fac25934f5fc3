package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.TokenFilter;
import dev.davit.analysis.Tokenizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns stop words into gaps. One that the tokenizer cuts, such as {@code don't}, is dropped only as a whole. */
public final class StopWords implements TokenFilter {
    /** The same words as in Lucene's {@code EnglishAnalyzer}. */
    public static final List<String> ENGLISH = List.of(("a an and are as at be but by for if in into is it no not of on"
                    + " or such that the their then there these they this to was will with")
            .split(" "));

    private final Map<String, List<List<String>>> rowsByFirstTerm = new HashMap<>();

    StopWords(Collection<String> words, Tokenizer tokenizer) {
        for (String word : words) {
            List<String> row =
                    tokenizer.tokenize(word).stream().map(Token::term).toList();
            if (!row.isEmpty()) {
                rowsByFirstTerm
                        .computeIfAbsent(row.get(0), unused -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    @Override
    public List<Token> apply(List<Token> tokens) {
        List<Token> kept = new ArrayList<>(tokens.size());
        for (int i = 0, stoppedUpTo = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            for (List<String> row : rowsByFirstTerm.getOrDefault(token.term(), List.of())) {
                if (spell(tokens, i, row)) {
                    stoppedUpTo = Math.max(stoppedUpTo, i + row.size());
                }
            }
            kept.add(i < stoppedUpTo ? token.withTerm("") : token);
        }
        return kept;
    }

    private static boolean spell(List<Token> tokens, int first, List<String> row) {
        for (int i = 1; i < row.size(); i++) {
            if (first + i == tokens.size() || !tokens.get(first + i).term().equals(row.get(i))) {
                return false;
            }
        }
        return true;
    }
}
