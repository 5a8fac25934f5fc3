package dev.davit.lucene.internal.layout;

import dev.davit.analysis.Token;
import dev.davit.lucene.internal.query.Widths;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.BytesRef;

/** The index writer's analyzer: it turns the engine's tokens into Lucene's terms, positions, offsets and payloads. */
public final class TokenAnalyzer extends Analyzer {
    @Override
    protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new Replay());
    }

    private static final class Replay extends Tokenizer {
        private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
        private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
        private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
        private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
        private final BytesRef bytes = new BytesRef();
        private int next;
        private int lastIndex;

        Replay() {
            super(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
        }

        @Override
        public void reset() throws IOException {
            super.reset();
            clearAttributes();
            bytes.bytes = ((EncodedTokens) input).bytes;
            term.setBytesRef(bytes);
            next = 0;
            lastIndex = -1;
        }

        /** Sets every attribute that can have changed, so there is no need to clear them for each token. */
        @Override
        public boolean incrementToken() {
            EncodedTokens source = (EncodedTokens) input;
            if (next == source.starts.length - 1) {
                return false;
            }
            bytes.offset = source.starts[next];
            bytes.length = source.starts[next + 1] - bytes.offset;
            if (source.tokens != null) {
                Token token = source.tokens.get(next);
                increment.setPositionIncrement(token.index() - lastIndex);
                offsets.setOffset(token.start(), token.end());
                payload.setPayload(Widths.PLAIN.encode(token.width()));
                lastIndex = token.index();
            }
            next++;
            return true;
        }
    }
}
