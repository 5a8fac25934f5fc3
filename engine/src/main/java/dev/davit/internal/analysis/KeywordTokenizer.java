package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import dev.davit.internal.Unicode;
import java.util.List;

/** Makes one token of a whole text: trimmed, with single spaces, without the ignored characters, and folded. */
record KeywordTokenizer(String ignored, Folding folding) implements Tokenizer {
    @Override
    public List<Token> tokenize(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        String term = normalize(text).strip();
        return term.isEmpty() ? List.of() : List.of(new Token(term, 0, start, end - start));
    }

    @Override
    public String normalize(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int c : Unicode.codePoints(text)) {
            boolean repeatsSpace = isBlank(c) && !kept.isEmpty() && kept.charAt(kept.length() - 1) == ' ';
            if (!repeatsSpace && ignored.indexOf(c) < 0) {
                kept.appendCodePoint(isBlank(c) ? ' ' : c);
            }
        }
        return folding.fold(kept.toString());
    }

    private static boolean isBlank(int c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c);
    }
}
