package dev.davit.internal.analysis;

import dev.davit.analysis.Stemmer;
import dev.davit.analysis.TokenFilter;
import dev.davit.analysis.Tokenizer;
import dev.davit.analysis.TokenizerOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts a {@link TermAnalyzer} together. Its steps run in the order of the calls. */
public final class ChainBuilder {
    private final Tokenizer tokenizer;
    private final @Nullable Stemmer stemmer;
    private final List<TermAnalyzer.Step> steps = new ArrayList<>();

    /** Starts with the tokenizer and stemmer that the options name. */
    public ChainBuilder(TokenizerOptions given, boolean lifti, @Nullable Tokenizer custom, @Nullable Stemmer stemmer) {
        boolean english = stemmer instanceof EnglishStemmer;
        boolean knowsLanguage = english || stemmer instanceof LanguageStemmer;
        TokenizerOptions options = given.caseInsensitive(given.caseInsensitive() || knowsLanguage)
                .accentInsensitive(given.accentInsensitive() || english);
        Folding folding = new Folding(options, lifti);
        Tokenizer cutter;
        if (custom != null) {
            cutter = knowsLanguage ? new FoldingTokenizer(custom, folding) : custom;
        } else {
            cutter = options.keyword()
                    ? new KeywordTokenizer(options.ignore(), folding)
                    : new StandardTokenizer(options, lifti);
        }
        this.tokenizer = ReplacingTokenizer.around(cutter, options);
        if (stemmer instanceof LanguageStemmer language) {
            Tokenizer unfolded = new KeywordTokenizer(options.ignore(), new Folding(lifti, false, false));
            this.stemmer = new LanguageStemming(language, folding, ReplacingTokenizer.around(unfolded, options));
        } else {
            this.stemmer = stemmer;
        }
    }

    /** Adds a user's filter. */
    public void filter(String name, TokenFilter filter) {
        steps.add(new TermAnalyzer.Step("filter " + name, new CheckedFilter(name, filter)));
    }

    /** Adds the step that drops these words, if there are any. */
    public void stopWords(Collection<String> words) {
        if (!words.isEmpty()) {
            steps.add(new TermAnalyzer.Step("stop", new StopWords(words, tokenizer)));
        }
    }

    /** Adds the step that gives each word a code for each of these levels, if there are any. */
    public void phoneticCodes(Map<String, UnaryOperator<String>> levels) {
        if (!levels.isEmpty()) {
            steps.add(new TermAnalyzer.Step("phonetic", new PhoneticCodes(levels)));
        }
    }

    /** Returns the analyzer. */
    public TermAnalyzer build() {
        return new TermAnalyzer(tokenizer, List.copyOf(steps), stemmer);
    }
}
