package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.util.List;

/** Folds the accents and case of a custom tokenizer's terms, as the English stemmer needs. */
public final class FoldingTokenizer implements Tokenizer {
    private final Tokenizer tokenizer;
    private final Folding folding;

    /** Wraps a tokenizer; if {@code lifti} is set, it folds as LIFTI does. */
    public FoldingTokenizer(Tokenizer tokenizer, boolean lifti) {
        this.tokenizer = tokenizer;
        this.folding = new Folding(lifti, true, true);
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
