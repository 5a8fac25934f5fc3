package dev.davit.internal.match;

import dev.davit.internal.analysis.Expansions;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plain characters mixed with {@code *} and {@code %}. A character is a code point. */
public final class WildcardPattern implements TermPattern {
    /** The symbol for {@code *}. */
    public static final int ANY_RUN = -1;

    /** The symbol for {@code %}. */
    public static final int ANY_ONE = -2;

    private final int[] symbols;

    /** Creates a pattern from code points and the two symbols. Stars in a row count as one. */
    public WildcardPattern(int[] symbols) {
        this.symbols = IntStream.range(0, symbols.length)
                .filter(i -> i == 0 || symbols[i] != ANY_RUN || symbols[i - 1] != ANY_RUN)
                .map(i -> symbols[i])
                .toArray();
    }

    /** Returns the code points and symbols. */
    public int[] symbols() {
        return symbols.clone();
    }

    /** Only ever goes back to the latest star, so the time is at most the product of the two lengths. */
    @Override
    public double weight(String term) {
        int next = 0;
        int afterStar = -1;
        int starEnd = 0;
        for (int at = 0; at < term.length(); ) {
            int c = term.codePointAt(at);
            if (next < symbols.length && symbols[next] == ANY_RUN) {
                afterStar = ++next;
                starEnd = at;
            } else if (next < symbols.length && (symbols[next] == c || symbols[next] == ANY_ONE)) {
                next++;
                at += Character.charCount(c);
            } else if (afterStar >= 0) {
                next = afterStar;
                starEnd += Character.charCount(term.codePointAt(starEnd));
                at = starEnd;
            } else {
                return 0;
            }
        }
        boolean matched = next == symbols.length || (next == symbols.length - 1 && symbols[next] == ANY_RUN);
        return matched && !Expansions.isJoined(term) ? 1 : 0;
    }

    @Override
    public String prefix() {
        int length = 0;
        while (length < symbols.length && symbols[length] >= 0) {
            length++;
        }
        return new String(symbols, 0, length);
    }

    @Override
    public double weighting(ToDoubleFunction<String> share) {
        if (symbols.length == 1 && symbols[0] == ANY_RUN) {
            return 1000;
        }
        int sum = 0;
        for (int i = 0; i < symbols.length; i++) {
            boolean continuesText = symbols[i] >= 0 && i > 0 && symbols[i - 1] >= 0;
            sum += symbols[i] == ANY_RUN ? 4 : continuesText ? 0 : 1;
        }
        return sum * (symbols[0] >= 0 ? 0.8 : symbols[0] == ANY_RUN ? 1.2 : 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WildcardPattern that && Arrays.equals(symbols, that.symbols);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbols);
    }

    @Override
    public String toString() {
        return Arrays.stream(symbols)
                .mapToObj(symbol -> symbol == ANY_RUN ? "*" : symbol == ANY_ONE ? "%" : Character.toString(symbol))
                .collect(Collectors.joining());
    }
}
