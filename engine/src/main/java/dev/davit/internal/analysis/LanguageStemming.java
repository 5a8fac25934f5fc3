package dev.davit.internal.analysis;

import dev.davit.analysis.Stemmer;
import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/**
 * Lets a language's stemmer work on folded terms.
 *
 * <p>Its rules need the accents: {@code mangées} has the stem of {@code manger}, and {@code mangees} has not. But people
 * who leave accents out must find the word too. So where the two stems differ, a word gets both.
 *
 * @param speller gives a word of the text as the tokenizer saw it before folding
 */
record LanguageStemming(LanguageStemmer language, Folding folding, Tokenizer speller) implements Stemmer {
    @Override
    public String stem(String term) {
        return stem(term, Locale.ROOT);
    }

    /** Returns the stem of a token as the text spells it, unless that is plain ASCII or a filter has changed it. */
    Optional<String> stemWithAccents(String text, Token token) {
        int end = Math.min(token.end(), text.length());
        int at = token.start();
        while (at < end && text.charAt(at) < 0x80) {
            at++;
        }
        if (at >= end) {
            return Optional.empty();
        }
        String word = speller.normalize(text.substring(token.start(), end));
        return Optional.of(word)
                .filter(it -> folding.fold(it).equals(token.term()))
                .map(it -> stem(it, language.locale()))
                .filter(stem -> !stem.isEmpty());
    }

    private String stem(String word, Locale locale) {
        return folding.fold(
                language.stem(Normalizer.normalize(word, Normalizer.Form.NFC).toLowerCase(locale)));
    }
}
