package dev.davit.lucene.internal.chain;

import dev.davit.analysis.Tokenizer;
import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Folds each term without cutting or stemming it, for {@code Analyzer.normalize}. */
public final class FoldingFilter extends TokenFilter {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final Tokenizer tokenizer;

    /** Creates a filter that folds as a tokenizer does. */
    public FoldingFilter(TokenStream input, Tokenizer tokenizer) {
        super(input);
        this.tokenizer = tokenizer;
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (!input.incrementToken()) {
            return false;
        }
        String folded = tokenizer.normalize(term.toString());
        term.setEmpty().append(folded);
        return true;
    }
}
