package dev.davit.migrate.internal;

import dev.davit.analysis.Token;
import dev.davit.internal.Limits;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.AnalyzedDocument;
import java.util.List;

/** Fits what another library stored to what every backend can store, without changing any field's length. */
public final class Tokens {
    private Tokens() {}

    /** Returns a term with its lone surrogates replaced, as the tokenizers do it, and cut to the limit. */
    public static String storable(CharSequence term, Findings findings) {
        if (term.length() > Limits.TERM_LENGTH) {
            findings.count("terms that were cut to " + Limits.TERM_LENGTH + " characters");
        }
        return Unicode.wellFormed(
                term.subSequence(0, Math.min(term.length(), Limits.TERM_LENGTH)).toString());
    }

    /**
     * Puts a field's tokens in order. Matches and scores rest on token indexes alone, so a token whose offset runs
     * backwards keeps its index and loses only its reported location.
     */
    public static void arrange(List<Token> tokens, Findings findings) {
        tokens.sort(AnalyzedDocument.TOKEN_ORDER);
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.start() < start) {
                findings.count("words whose offsets run backwards, which match but report no location");
                tokens.set(i, new Token(token.term(), token.index(), start, 0));
            }
            start = Math.max(start, token.start());
        }
    }
}
