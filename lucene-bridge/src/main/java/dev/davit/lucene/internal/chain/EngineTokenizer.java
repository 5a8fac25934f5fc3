package dev.davit.lucene.internal.chain;

import dev.davit.analysis.Extractor;
import dev.davit.analysis.Token;
import dev.davit.internal.analysis.MappedText;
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

/** Extracts text and makes its terms as the engine does. It holds one whole value in memory. */
public final class EngineTokenizer extends Tokenizer {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private final Extractor extractor;
    private final TermAnalyzer analyzer;
    private @Nullable Iterator<Token> tokens;
    private int textLength;
    private int indexGiven;
    private int indexReached;

    /** Creates a tokenizer. The extractor stands aside for a query. The analyzer's tokens must have a width of 1. */
    public EngineTokenizer(AttributeFactory attributes, Extractor extractor, TermAnalyzer analyzer) {
        super(attributes);
        this.analyzer = analyzer;
        this.extractor = extractor;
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
            tokens = (input instanceof QueryText
                            ? analyzer.tokens(text)
                            : MappedText.tokens(extractor.extract(text), analyzer::tokens, 0, 0))
                    .iterator();
        }
        while (tokens.hasNext()) {
            Token token = tokens.next();
            indexReached = token.index();
            if (!token.term().isEmpty()) {
                clearAttributes();
                term.append(token.term());
                increment.setPositionIncrement(token.index() - indexGiven);
                offsets.setOffset(correctOffset(token.start()), correctOffset(token.end()));
                indexGiven = token.index();
                return true;
            }
        }
        return false;
    }

    @Override
    public void end() throws IOException {
        super.end();
        increment.setPositionIncrement(indexReached - indexGiven);
        offsets.setOffset(correctOffset(textLength), correctOffset(textLength));
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        tokens = null;
        textLength = 0;
        indexGiven = -1;
        indexReached = -1;
    }

    @Override
    public void close() throws IOException {
        super.close();
        tokens = null;
    }
}
