package dev.davit.lucene.internal.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.internal.match.TermPattern;
import dev.davit.internal.match.WildcardPattern;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.TermWalk;
import java.io.IOException;
import java.lang.ref.SoftReference;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One dictionary as a single text. A wildcard that starts with a star lets an automaton skip nothing, and Lucene decodes
 * every term; {@link String#indexOf} finds the pattern's longest plain part in this text many times faster.
 *
 * <p>The text is made by the first search that needs it, and is given up when memory is short. Safe for many threads.
 */
final class TermText {
    /** Ends each term. UTF-8 never uses this byte. */
    private static final char END = 0xFF;

    private static final int MAX_TERMS = 2_000_000;
    private static final int MAX_BYTES = 32 << 20;

    /** The terms' bytes as Latin-1, which Java keeps at one byte each. Empty if they are too many. */
    private volatile SoftReference<@Nullable String> text = new SoftReference<>(null);

    /** Visits the matching terms in order, as the walk would. The dictionary must be the same in every call. */
    void forEach(TermWalk walk, @Nullable Terms dictionary, Budget budget, TermWalk.Visitor visitor)
            throws IOException {
        String needle = needle(walk.pattern());
        String terms = needle.isEmpty() || dictionary == null ? "" : text(dictionary, budget);
        if (dictionary == null || terms.isEmpty()) {
            walk.forEach(dictionary, budget, visitor);
            return;
        }
        TermsEnum found = dictionary.iterator();
        for (int at = terms.indexOf(needle), end; at >= 0; at = terms.indexOf(needle, end)) {
            budget.step();
            end = terms.indexOf(END, at);
            byte[] term = terms.substring(terms.lastIndexOf(END, at) + 1, end).getBytes(ISO_8859_1);
            double weight = walk.pattern().weight(new String(term, UTF_8));
            if (weight > 0 && found.seekExact(new BytesRef(term))) {
                visitor.visit(found, weight);
            }
        }
    }

    /** Returns bytes that every matching term holds, or none if the automaton is the better way. */
    private static String needle(TermPattern pattern) {
        if (!(pattern instanceof WildcardPattern wildcard)) {
            return "";
        }
        int[] symbols = wildcard.symbols();
        String longest = "";
        boolean afterStar = false;
        for (int from = 0, to = 0; from < symbols.length; from = ++to) {
            while (to < symbols.length && symbols[to] >= 0) {
                to++;
            }
            if (to > from && !afterStar) {
                return "";
            }
            String part = new String(new String(symbols, from, to - from).getBytes(UTF_8), ISO_8859_1)
                    + (to == symbols.length ? END : "");
            longest = part.length() > longest.length() ? part : longest;
            afterStar |= to < symbols.length && symbols[to] == WildcardPattern.ANY_RUN;
        }
        return longest;
    }

    /** Two searches may both make it. That costs less than making one wait past its time limit. */
    private String text(Terms dictionary, Budget budget) throws IOException {
        String known = text.get();
        if (known == null) {
            known = dictionary.size() > MAX_TERMS ? "" : join(dictionary.iterator(), budget);
            text = new SoftReference<>(known);
        }
        return known;
    }

    private static String join(TermsEnum terms, Budget budget) throws IOException {
        BytesRefBuilder joined = new BytesRefBuilder();
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
            budget.step();
            joined.append(term);
            joined.append((byte) END);
            if (joined.length() > MAX_BYTES) {
                return "";
            }
        }
        return new String(joined.bytes(), 0, joined.length(), ISO_8859_1);
    }
}
