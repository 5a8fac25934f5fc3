package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.util.List;

/** Folds a custom tokenizer's terms, as a language's stemmer needs. */
final class FoldingTokenizer implements Tokenizer {
    private final Tokenizer tokenizer;
    private final Folding folding;

    FoldingTokenizer(Tokenizer tokenizer, Folding folding) {
        this.tokenizer = tokenizer;
        this.folding = folding;
    }

    @Override
    public List<Token> tokenize(String text) {
        return tokenizer.tokenize(text).stream()
                .map(token -> token.withTerm(folding.fold(token.term())))
                .toList();
    }

    @Override
    public String normalize(String text) {
        return folding.fold(tokenizer.normalize(text));
    }
}
