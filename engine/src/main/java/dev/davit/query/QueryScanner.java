package dev.davit.query;

import java.util.function.IntPredicate;

/** The characters of the query language: a cursor that reads its symbols, numbers, names and words. */
final class QueryScanner {
    /** The characters that end a word outside quotes, besides white space and {@code <<}. */
    static final String OPERATORS = "()&|\"~>^=";

    private final String text;
    private int at;

    QueryScanner(String text) {
        this.text = text;
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    int position() {
        return at;
    }

    void backTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return at == text.length();
    }

    /** Moves past white space and returns the new position. */
    int skipSpace() {
        while (!atEnd() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    boolean sees(String symbol) {
        return text.startsWith(symbol, at);
    }

    boolean seesAnyOf(String characters) {
        return !atEnd() && characters.indexOf(text.charAt(at)) >= 0;
    }

    boolean seesNumberAfter(char symbol) {
        return at + 1 < text.length()
                && text.charAt(at) == symbol
                && text.charAt(at + 1) >= '0'
                && text.charAt(at + 1) <= '9';
    }

    boolean take(String symbol) {
        boolean seen = sees(symbol);
        at += seen ? symbol.length() : 0;
        return seen;
    }

    /** Reads a run of the given characters, which may be empty. */
    String takeRun(String characters) {
        int start = at;
        while (seesAnyOf(characters)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Returns the text between a position and the cursor, without white space around it. */
    String since(int position) {
        return text.substring(position, at).strip();
    }

    /** Reads a word as a wildcard pattern, with its escapes kept. Inside quotes most operators are plain text. */
    String takeWord(boolean quoted) {
        int start = at;
        while (!atEnd()
                && !isSpace(text.charAt(at))
                && !sees("<<")
                && !(quoted ? endsQuotedWord() : seesAnyOf(OPERATORS))) {
            step();
        }
        return text.substring(start, at);
    }

    /** Reads a filter's tag, number or date that is not in quotes, with its escapes kept. */
    String takeItem() {
        int start = at;
        while (!atEnd() && !isSpace(text.charAt(at)) && !seesAnyOf(OPERATORS + "<]}")) {
            step();
        }
        return text.substring(start, at);
    }

    /** Reads up to an unescaped character or the end, with its escapes kept. */
    String takeUntil(IntPredicate end) {
        int start = at;
        while (!atEnd() && !end.test(text.charAt(at))) {
            step();
        }
        return text.substring(start, at);
    }

    static boolean hasWildcard(String word) {
        for (int i = 0; i < word.length(); i += word.charAt(i) == '\\' ? 2 : 1) {
            if (word.charAt(i) == '*' || word.charAt(i) == '%') {
                return true;
            }
        }
        return false;
    }

    static String unescape(String word) {
        StringBuilder plain = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            plain.append(word.charAt(word.charAt(i) == '\\' && i + 1 < word.length() ? ++i : i));
        }
        return plain.toString();
    }

    private boolean endsQuotedWord() {
        return sees("\"") || sees(">>") || seesNumberAfter('^');
    }

    private void step() {
        at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
    }
}
