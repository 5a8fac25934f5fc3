package dev.davit.lucene.analysis;

import dev.davit.analysis.Tokenizer;
import dev.davit.lucene.internal.chain.ChainTokenizer;
import org.apache.lucene.analysis.Analyzer;

/** Makes Lucene's analyzers usable as tokenizers of a Davit index, on any backend. */
public final class Tokenizers {
    private Tokenizers() {}

    /**
     * Returns a tokenizer to pass to {@code IndexBuilder.defineTokenizer}. Gaps, stacked tokens and token graphs are
     * kept. The analyzer is asked for the field {@code ""}, and must stay open for as long as the index does.
     */
    public static Tokenizer of(Analyzer analyzer) {
        return new ChainTokenizer(analyzer, "", false);
    }
}
