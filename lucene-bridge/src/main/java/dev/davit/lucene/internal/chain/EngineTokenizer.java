package dev.davit.lucene.internal.chain;

import dev.davit.analysis.Token;
import dev.davit.internal.analysis.TermAnalyzer;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.jspecify.annotations.Nullable;

/** Cuts, folds and stems as the engine does. It holds one whole value in memory. */
public final class EngineTokenizer extends Tokenizer {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final TermAnalyzer analyzer;
    private @Nullable Iterator<Token> tokens;
    private int textLength;

    /** Creates a tokenizer. The analyzer must give one token for each index, as the built-in tokenizer does. */
    public EngineTokenizer(AttributeFactory attributes, TermAnalyzer analyzer) {
        super(attributes);
        this.analyzer = analyzer;
        addAttribute(PositionIncrementAttribute.class);
        Chain.of(this).terms = analyzer;
    }

    static String readAll(Reader input) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[512];
        for (int read; (read = input.read(buffer)) >= 0; ) {
            text.append(buffer, 0, read);
        }
        return text.toString();
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (tokens == null) {
            String text = readAll(input);
            textLength = text.length();
            tokens = analyzer.tokens(text).iterator();
        }
        if (!tokens.hasNext()) {
            return false;
        }
        Token token = tokens.next();
        clearAttributes();
        term.append(token.term());
        offsets.setOffset(correctOffset(token.start()), correctOffset(token.end()));
        return true;
    }

    @Override
    public void end() throws IOException {
        super.end();
        offsets.setOffset(correctOffset(textLength), correctOffset(textLength));
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        tokens = null;
        textLength = 0;
    }

    @Override
    public void close() throws IOException {
        super.close();
        tokens = null;
    }
}
