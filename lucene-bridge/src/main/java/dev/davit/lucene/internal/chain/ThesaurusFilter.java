package dev.davit.lucene.internal.chain;

import dev.davit.analysis.Token;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.lucene.internal.query.Widths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/** Adds a thesaurus's terms to a document's tokens, as the engine does. It holds one whole value in memory. */
public final class ThesaurusFilter extends TokenFilter {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private final PositionLengthAttribute width = addAttribute(PositionLengthAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final TypeAttribute type = addAttribute(TypeAttribute.class);
    private final Chain chain = Chain.of(this);
    private final Expansions expansions;

    /** The input's own tokens, which pass with all their attributes. */
    private final IdentityHashMap<Token, AttributeSource.State> originals = new IdentityHashMap<>();

    private @Nullable Iterator<Token> expanded;

    /** Creates a filter with rules that were analysed as the input is. */
    public ThesaurusFilter(TokenStream input, Expansions expansions) {
        super(input);
        this.expansions = expansions;
        chain.thesauri.add(expansions);
    }

    /** Returns what the tokenizer of a stream does, or null if that is not Davit's. */
    public static @Nullable TermAnalyzer tokenizerOf(TokenStream stream) {
        return Chain.peek(stream).terms;
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (chain.readsQuery) {
            return input.incrementToken();
        }
        if (expanded == null) {
            expanded = expansions.expand(readInput()).iterator();
        }
        if (!expanded.hasNext()) {
            return false;
        }
        Token token = expanded.next();
        AttributeSource.State original = originals.remove(token);
        if (original != null) {
            restoreState(original);
            return true;
        }
        clearAttributes();
        term.append(token.term());
        increment.setPositionIncrement(0);
        width.setPositionLength(token.width());
        offsets.setOffset(token.start(), token.end());
        payload.setPayload(Widths.TAGGED.encode(token.width()));
        type.setType("SYNONYM");
        return true;
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        originals.clear();
        expanded = null;
    }

    @Override
    public void close() throws IOException {
        super.close();
        expanded = null;
    }

    private List<Token> readInput() throws IOException {
        List<Token> tokens = new ArrayList<>();
        for (int index = -1; input.incrementToken(); ) {
            index = Math.max(0, index + increment.getPositionIncrement());
            Token token = new Token(
                    term.toString(),
                    index,
                    width.getPositionLength(),
                    offsets.startOffset(),
                    offsets.endOffset() - offsets.startOffset());
            tokens.add(token);
            originals.put(token, captureState());
        }
        return tokens;
    }
}
