package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import dev.davit.analysis.TokenizerOptions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The built-in tokenizer: cuts by Unicode category, then folds. */
public final class StandardTokenizer implements Tokenizer, CharacterRoles {
    /** What a character does to the token around it. */
    public enum Role {
        /** Is part of it. */
        PART,
        /** Is covered by its location but left out of its term. */
        IGNORED,
        /** Ends it. */
        CUT,
        /** Is a token by itself, as in Chinese, Japanese and Korean, whose spaces do not separate all words. */
        ALONE
    }

    private static final int ASCII = 0x80;
    private static final int FIRST_CJK = 0x1100;

    private final TokenizerOptions options;
    private final boolean lifti;
    private final Folding folding;

    /** For each ASCII character that is part of a token, its folded form; 0 for the others. */
    private final char[] asciiParts = new char[ASCII];

    private final Role[] asciiRoles = new Role[ASCII];

    /** Creates a tokenizer that, if {@code lifti} is set, folds and cuts exactly as LIFTI does. */
    public StandardTokenizer(TokenizerOptions options, boolean lifti) {
        this.options = options;
        this.lifti = lifti;
        folding = new Folding(options, lifti);
        for (char c = 0; c < ASCII; c++) {
            asciiRoles[c] = classify(c);
            asciiParts[c] = asciiRoles[c] == Role.PART ? folding.foldAscii(c) : 0;
        }
    }

    @Override
    public List<Token> tokenize(String text) {
        List<Token> tokens = new ArrayList<>(text.length() / 5 + 1);
        char[] folded = new char[Math.min(text.length(), 32)];
        for (int at = 0; at < text.length(); ) {
            int start = at;
            // Most tokens are short and ASCII, and are folded while they are scanned.
            for (char c;
                    at < text.length()
                            && at - start < folded.length
                            && (c = text.charAt(at)) < ASCII
                            && asciiParts[c] != 0;
                    at++) {
                folded[at - start] = asciiParts[c];
            }
            int next = at < text.length() ? text.codePointAt(at) : -1;
            String term;
            if (next >= 0 && role(next) != Role.CUT) {
                at = endOfToken(text, start);
                term = normalize(text.substring(start, at));
            } else if (at > start) {
                term = new String(folded, 0, at - start);
            } else {
                at += Character.charCount(next);
                continue;
            }
            if (!term.isEmpty()) {
                tokens.add(new Token(term, tokens.size(), start, at - start));
            }
        }
        return tokens;
    }

    @Override
    public String normalize(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            if (options.ignore().indexOf(c) < 0) {
                kept.appendCodePoint(c);
            }
        }
        // A kana with a separate voicing mark, or a Korean syllable in separate letters, equals its composed form.
        boolean compose = !kept.isEmpty() && role(kept.codePointAt(0)) == Role.ALONE;
        return folding.fold(compose ? Normalizer.normalize(kept, Normalizer.Form.NFKC) : kept.toString());
    }

    @Override
    public Role role(int c) {
        return c < ASCII ? asciiRoles[c] : classify(c);
    }

    private int endOfToken(String text, int start) {
        boolean alone = role(text.codePointAt(start)) == Role.ALONE;
        int at = text.offsetByCodePoints(start, 1);
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (alone ? !isMark(c) : (role(c) == Role.CUT || role(c) == Role.ALONE)) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private Role classify(int c) {
        if (options.ignore().indexOf(c) >= 0) {
            return Role.IGNORED;
        }
        if (options.splitOn().indexOf(c) >= 0) {
            return Role.CUT;
        }
        if (lifti && !Character.isBmpCodePoint(c)) {
            return Role.PART; // LIFTI sees two surrogates, which have no category that cuts.
        }
        return switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.CONTROL -> Role.CUT;
            case Character.CONNECTOR_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> options.splitOnPunctuation() ? Role.CUT : Role.PART;
            default -> !lifti && c >= FIRST_CJK && isCjk(c) ? Role.ALONE : Role.PART;
        };
    }

    private static boolean isCjk(int c) {
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
            default -> c == 'ー' || c == 'ｰ'; // The long-vowel marks belong to no one script.
        };
    }

    private static boolean isMark(int c) {
        boolean koreanVowelOrFinal = c >= 0x1160 && c <= 0x11FF;
        return Character.getType(c) == Character.NON_SPACING_MARK || c == 'ﾞ' || c == 'ﾟ' || koreanVowelOrFinal;
    }
}
