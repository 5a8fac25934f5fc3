package dev.davit.internal.analysis;

import dev.davit.analysis.Stemmer;
import dev.davit.analysis.Token;
import dev.davit.analysis.TokenFilter;
import dev.davit.analysis.Tokenizer;
import dev.davit.internal.Limits;
import dev.davit.internal.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The part of analysis that documents and queries share: replace, cut and fold; filter; stem.
 *
 * @param tokenizer replaces, cuts and folds
 * @param steps the user's filters, then stop words, then phonetic codes
 * @param stemmer null if the terms are not stemmed
 */
public record TermAnalyzer(
        Tokenizer tokenizer, List<Step> steps, @Nullable Stemmer stemmer) {
    /** A filter, with the name that a listing of the stages gives it. */
    public record Step(String name, TokenFilter filter) {}

    /** Creates an analyzer with no filters. */
    public TermAnalyzer(Tokenizer tokenizer, @Nullable Stemmer stemmer) {
        this(tokenizer, List.of(), stemmer);
    }

    /** Returns the tokens of a text, with an empty term for each that only takes up its index. */
    public List<Token> tokens(String text) {
        return tokens(text, written -> {});
    }

    /** Also reports, folded but not stemmed, each word that the stemmer changed. */
    public List<Token> tokens(String text, Consumer<String> writtenForms) {
        List<Token> tokens = tokenizer.tokenize(text);
        if (stemmer == null && leavesNoGaps()) {
            return tokens;
        }
        for (Step step : steps) {
            tokens = step.filter.apply(tokens);
        }
        List<Token> finished = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            String written = Unicode.wellFormed(token.term());
            String stem = stem(written);
            if (!stem.equals(written) && written.length() <= Limits.TERM_LENGTH) {
                writtenForms.accept(written);
            }
            if (stemmer instanceof LanguageStemming language) {
                language.stemWithAccents(text, token)
                        .filter(other -> !other.equals(stem))
                        .ifPresent(other -> finished.add(token.withTerm(other)));
            }
            finished.add(stem.equals(token.term()) ? token : token.withTerm(stem));
        }
        return finished;
    }

    /** Returns the term under which a folded word is indexed. */
    public String stem(String folded) {
        if (stemmer == null || folded.isEmpty() || Expansions.isJoined(folded)) {
            return folded;
        }
        String stem = Unicode.wellFormed(stemmer.stem(folded));
        return stem.isEmpty() ? folded : stem;
    }

    /** Tells whether a word with accents may get a further stem, which {@link #stem} gives for no written form. */
    public boolean addsSecondStems() {
        return stemmer instanceof LanguageStemming;
    }

    /** Tells whether a whole text is one term. */
    public boolean isKeyword() {
        return withoutReplacements().tokenizer instanceof KeywordTokenizer;
    }

    /** Returns a text with the replacements made. */
    public String replace(String text) {
        return tokenizer instanceof ReplacingTokenizer replacing ? replacing.replace(text) : text;
    }

    /** Returns the analyzer for text in which the replacements are already made. */
    public TermAnalyzer withoutReplacements() {
        return tokenizer instanceof ReplacingTokenizer replacing
                ? new TermAnalyzer(replacing.inner(), steps, stemmer)
                : this;
    }

    boolean leavesNoGaps() {
        return steps.isEmpty() && tokenizer instanceof StandardTokenizer;
    }

    /** Returns the name of each stage, with the analysis up to and including it. */
    List<Map.Entry<String, Function<String, List<Token>>>> stages() {
        List<Map.Entry<String, Function<String, List<Token>>>> stages = new ArrayList<>();
        if (tokenizer instanceof ReplacingTokenizer) {
            stages.add(Map.entry("replace", text -> List.of(new Token(replace(text), 0, 0, text.length()))));
        }
        stages.add(Map.entry("tokenize", tokenizer::tokenize));
        for (int i = 0; i < steps.size(); i++) {
            stages.add(
                    Map.entry(steps.get(i).name, new TermAnalyzer(tokenizer, steps.subList(0, i + 1), null)::tokens));
        }
        if (stemmer != null) {
            stages.add(Map.entry("stem", this::tokens));
        }
        return stages;
    }
}
