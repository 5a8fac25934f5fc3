package dev.davit.internal.analysis;

import dev.davit.analysis.Stemmer;
import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import dev.davit.internal.Limits;
import dev.davit.internal.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of analysis that documents and queries share: cut, fold, stem.
 *
 * @param tokenizer cuts and folds
 * @param stemmer null if the terms are not stemmed
 */
public record TermAnalyzer(Tokenizer tokenizer, @Nullable Stemmer stemmer) {
    /** Returns the tokens of a text, with an empty term for each that only takes up its index. */
    public List<Token> tokens(String text) {
        return tokens(text, written -> {});
    }

    /** Also reports, folded but not stemmed, each word that the stemmer changed. */
    public List<Token> tokens(String text, Consumer<String> writtenForms) {
        List<Token> tokens = tokenizer.tokenize(text);
        if (stemmer == null && tokenizer instanceof StandardTokenizer) {
            return tokens;
        }
        List<Token> finished = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            String written = Unicode.wellFormed(token.term());
            String stem = stem(written);
            if (!stem.equals(written) && written.length() <= Limits.TERM_LENGTH) {
                writtenForms.accept(written);
            }
            finished.add(stem.equals(token.term()) ? token : token.withTerm(stem));
        }
        return finished;
    }

    /** Returns the term under which a folded word is indexed. */
    public String stem(String folded) {
        String stem = stemmer == null || folded.isEmpty() ? "" : Unicode.wellFormed(stemmer.stem(folded));
        return stem.isEmpty() ? folded : stem;
    }
}
