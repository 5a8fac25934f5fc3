package dev.davit.internal.bind;

import dev.davit.analysis.Tokenizer;
import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.Unicode;
import dev.davit.internal.analysis.CharacterRoles;
import dev.davit.internal.analysis.StandardTokenizer;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.match.WildcardPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A piece of a wildcard word. The built-in tokenizer cuts {@code well-kno*} where it would cut {@code well-known};
 * otherwise no term could match.
 *
 * @param symbols code points, not yet folded, and the symbols of {@link WildcardPattern}
 * @param touches whether it follows the previous piece with nothing between them
 */
record WildcardPiece(List<Integer> symbols, boolean touches) {
    /** Makes the analyzer's replacements, and cuts. What follows must use the analyzer without its replacements. */
    static List<WildcardPiece> cut(String pattern, TermAnalyzer analyzer) {
        Tokenizer tokenizer = analyzer.withoutReplacements().tokenizer();
        List<WildcardPiece> pieces = new ArrayList<>();
        StandardTokenizer.Role previous = StandardTokenizer.Role.CUT;
        for (int symbol : withPlainRuns(symbolsOf(pattern), analyzer::replace)) {
            StandardTokenizer.Role role = symbol >= 0 && tokenizer instanceof CharacterRoles roles
                    ? roles.role(symbol)
                    : StandardTokenizer.Role.PART;
            if (role != StandardTokenizer.Role.CUT) {
                if (role == StandardTokenizer.Role.ALONE
                        || previous == StandardTokenizer.Role.ALONE
                        || previous == StandardTokenizer.Role.CUT) {
                    pieces.add(new WildcardPiece(new ArrayList<>(), previous != StandardTokenizer.Role.CUT));
                }
                pieces.get(pieces.size() - 1).symbols.add(symbol);
            }
            previous = role;
        }
        return withoutIdleStars(pieces);
    }

    /** Any part of a run of Chinese, Japanese or Korean is found anyway, so a star beside one only separates its neighbours. */
    private static List<WildcardPiece> withoutIdleStars(List<WildcardPiece> pieces) {
        List<WildcardPiece> kept = new ArrayList<>();
        boolean afterIdleStar = false;
        for (int i = 0; i < pieces.size(); i++) {
            WildcardPiece piece = pieces.get(i);
            boolean idle = piece.symbols.stream().allMatch(symbol -> symbol == WildcardPattern.ANY_RUN)
                    && (piece.touches || (i + 1 < pieces.size() && pieces.get(i + 1).touches));
            if (!idle) {
                kept.add(new WildcardPiece(piece.symbols, piece.touches && !afterIdleStar));
            }
            afterIdleStar = idle;
        }
        return kept;
    }

    private static List<Integer> symbolsOf(String pattern) {
        List<Integer> symbols = new ArrayList<>();
        int[] points = Unicode.codePoints(pattern);
        for (int i = 0; i < points.length; i++) {
            symbols.add(
                    switch (points[i]) {
                        case '*' -> WildcardPattern.ANY_RUN;
                        case '%' -> WildcardPattern.ANY_ONE;
                        case '\\' -> points[++i];
                        default -> points[i];
                    });
        }
        return symbols;
    }

    boolean isPlain() {
        return symbols.stream().allMatch(symbol -> symbol >= 0);
    }

    String text() {
        return symbols.stream().map(Character::toString).collect(Collectors.joining());
    }

    /** Returns the pattern with its plain text folded. */
    WildcardPattern pattern(Tokenizer tokenizer) {
        if (symbols.size() > Limits.TERM_LENGTH) {
            throw new QueryException("a wildcard word cannot be longer than " + Limits.TERM_LENGTH + " characters");
        }
        return new WildcardPattern(withPlainRuns(symbols, run -> Unicode.wellFormed(tokenizer.normalize(run))));
    }

    private static int[] withPlainRuns(List<Integer> symbols, UnaryOperator<String> change) {
        IntStream.Builder changed = IntStream.builder();
        StringBuilder run = new StringBuilder();
        for (int i = 0; i <= symbols.size(); i++) {
            if (i < symbols.size() && symbols.get(i) >= 0) {
                run.appendCodePoint(symbols.get(i));
                continue;
            }
            if (!run.isEmpty()) {
                change.apply(run.toString()).codePoints().forEach(changed);
                run.setLength(0);
            }
            if (i < symbols.size()) {
                changed.add(symbols.get(i));
            }
        }
        return changed.build().toArray();
    }
}
