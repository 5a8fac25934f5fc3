package dev.davit.lucene.internal.chain;

import dev.davit.analysis.Extractor;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.apache.lucene.analysis.CharFilter;
import org.jspecify.annotations.Nullable;

/** Blanks out what an extractor drops. The text keeps its length, so no offset needs correcting. */
public final class ExtractorCharFilter extends CharFilter {
    private final Extractor extractor;
    private @Nullable Reader extracted;

    private ExtractorCharFilter(Reader input, Extractor extractor) {
        super(input);
        this.extractor = extractor;
    }

    /** Filters a document's text, with an extractor whose fragments stand in the value as they are. */
    public static Reader wrap(Reader input, Extractor extractor) {
        return input instanceof QueryText ? input : new ExtractorCharFilter(input, extractor);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (extracted == null) {
            String value = EngineTokenizer.readAll(input);
            char[] text = new char[value.length()];
            Arrays.fill(text, '\n');
            for (Extractor.Fragment fragment : extractor.extract(value)) {
                fragment.text().getChars(0, fragment.text().length(), text, fragment.start());
            }
            extracted = new CharArrayReader(text);
        }
        return extracted.read(buffer, offset, length);
    }

    @Override
    protected int correct(int offset) {
        return offset;
    }
}
