package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor;
import dev.davit.analysis.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The whole way from a field's values to its tokens: extract, cut, fold, stem, expand. */
public record FieldAnalyzer(Extractor extractor, TermAnalyzer terms, Expansions expansions) {
    /**
     * Returns the tokens to index. Token indexes run on from one value to the next, and starts count as if the values
     * were joined with nothing between them.
     *
     * @param writtenForms receives each word that the stemmer changed, as it was before
     */
    public List<Token> analyze(List<String> values, Consumer<String> writtenForms) {
        List<Token> field = new ArrayList<>();
        int nextIndex = 0;
        int valueStart = 0;
        for (String value : values) {
            List<Token> tokens = new ArrayList<>();
            for (Extractor.Fragment fragment : extractor.extract(value)) {
                int firstIndex = nextIndex;
                int start = valueStart + fragment.start();
                for (Token token : terms.tokens(fragment.text(), writtenForms)) {
                    nextIndex = Math.max(nextIndex, firstIndex + token.lastIndex() + 1);
                    if (!token.term().isEmpty()) {
                        tokens.add(moved(token, firstIndex, start));
                    }
                }
            }
            field.addAll(expansions.expand(tokens));
            valueStart += value.length();
        }
        return field;
    }

    private static Token moved(Token token, int indexes, int units) {
        return indexes == 0 && units == 0
                ? token
                : new Token(
                        token.term(), token.index() + indexes, token.width(), token.start() + units, token.length());
    }
}
