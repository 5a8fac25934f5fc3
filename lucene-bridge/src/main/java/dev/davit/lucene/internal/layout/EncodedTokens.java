package dev.davit.lucene.internal.layout;

import dev.davit.analysis.Token;
import java.io.Reader;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * Tokens with their terms in UTF-8, in the guise of a reader. The engine analyses each text once, for whichever backend;
 * this is how its tokens reach the index writer's {@link TokenAnalyzer}.
 */
final class EncodedTokens extends Reader {
    /** Null where only the terms are indexed. */
    final @Nullable List<Token> tokens;

    final byte[] bytes;

    /** Where each term starts in {@link #bytes}, and then where the last one ends. */
    final int[] starts;

    private EncodedTokens(@Nullable List<Token> tokens, byte[] bytes, int[] starts) {
        this.tokens = tokens;
        this.bytes = bytes;
        this.starts = starts;
    }

    static EncodedTokens of(List<Token> tokens) {
        return encode(tokens, tokens.size(), i -> tokens.get(i).term(), BytesRef.EMPTY_BYTES);
    }

    /** Returns bare terms, each followed by the same bytes. */
    static EncodedTokens ofTerms(List<String> terms, byte[] suffix) {
        return encode(null, terms.size(), terms::get, suffix);
    }

    private static EncodedTokens encode(
            @Nullable List<Token> tokens, int count, IntFunction<String> terms, byte[] suffix) {
        byte[] bytes = new byte[8 * count + 32];
        int[] starts = new int[count + 1];
        for (int i = 0, end = 0; i < count; i++) {
            String term = terms.apply(i);
            bytes = ArrayUtil.grow(bytes, end + UnicodeUtil.maxUTF8Length(term.length()) + suffix.length);
            end = UnicodeUtil.UTF16toUTF8(term, 0, term.length(), bytes, end);
            for (byte each : suffix) {
                bytes[end++] = each;
            }
            starts[i + 1] = end;
        }
        return new EncodedTokens(tokens, bytes, starts);
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        throw new UnsupportedOperationException("these are tokens, not text");
    }

    @Override
    public void close() {
        // There is nothing to free.
    }
}
