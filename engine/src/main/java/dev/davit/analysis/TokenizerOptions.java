package dev.davit.analysis;

import dev.davit.error.SchemaException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a field's text is cut, folded and stemmed. Immutable: each setter returns a changed copy.
 *
 * <p>By default text is cut at separators, control characters and punctuation; case and accents are folded; and nothing
 * is dropped or stemmed. Whatever the order of the calls, the stages run in this order: replacements, cutting and
 * folding, filters, stop words, phonetic codes, stemming.
 */
public final class TokenizerOptions {
    private static final TokenizerOptions DEFAULTS = new TokenizerOptions(new Values());

    private final Values values;

    private TokenizerOptions(Values values) {
        this.values = values;
    }

    /** Returns the default options. */
    public static TokenizerOptions defaults() {
        return DEFAULTS;
    }

    /** Sets whether {@code Ship} and {@code ship} are one term. */
    public TokenizerOptions caseInsensitive(boolean on) {
        return with(copy -> copy.caseInsensitive = on);
    }

    /** Tells whether case is folded. */
    public boolean caseInsensitive() {
        return values.caseInsensitive;
    }

    /** Sets whether {@code café} and {@code cafe} are one term. */
    public TokenizerOptions accentInsensitive(boolean on) {
        return with(copy -> copy.accentInsensitive = on);
    }

    /** Tells whether accents are folded. */
    public boolean accentInsensitive() {
        return values.accentInsensitive;
    }

    /** Sets whether punctuation ends a token. Symbols such as {@code + $ =} are not punctuation. */
    public TokenizerOptions splitOnPunctuation(boolean on) {
        return with(copy -> copy.splitOnPunctuation = on);
    }

    /** Tells whether punctuation ends a token. */
    public boolean splitOnPunctuation() {
        return values.splitOnPunctuation;
    }

    /** Sets further characters that end a token. */
    public TokenizerOptions splitOn(String characters) {
        return with(copy -> copy.splitOn = asSet(characters));
    }

    /** Returns the further characters that end a token, sorted. */
    public String splitOn() {
        return values.splitOn;
    }

    /** Sets characters that never end a token and are dropped from its term. */
    public TokenizerOptions ignore(String characters) {
        return with(copy -> copy.ignore = asSet(characters));
    }

    /** Returns the ignored characters, sorted. */
    public String ignore() {
        return values.ignore;
    }

    /**
     * Sets whether each value is one term, as a product code or a city's name should be. It is trimmed, its white space
     * becomes single spaces, and it is still folded. Quote it in a query if it has spaces.
     */
    public TokenizerOptions keyword(boolean on) {
        return with(copy -> copy.keyword = on);
    }

    /** Tells whether each value is one term. */
    public boolean keyword() {
        return values.keyword;
    }

    /**
     * Adds a replacement, such as {@code ø} by {@code oe}, which is made in documents and queries before they are cut.
     * The longest match wins, case is ignored if it is folded, and replaced text is not looked at again.
     *
     * @throws SchemaException if {@code text} is empty
     */
    public TokenizerOptions replace(String text, String replacement) {
        return replace(Map.of(text, replacement));
    }

    /** Adds several replacements, as {@link #replace(String, String)} does one. */
    public TokenizerOptions replace(Map<String, String> replacements) {
        Map<String, String> all = new TreeMap<>(values.replacements);
        all.putAll(replacements);
        if (all.containsKey("")) {
            throw new SchemaException("the text to replace cannot be empty");
        }
        return with(copy -> copy.replacements = Collections.unmodifiableMap(all));
    }

    /** Returns the replacements, sorted. */
    public Map<String, String> replacements() {
        return values.replacements;
    }

    /** Sets the {@link TokenFilter}s to run, in order, by the names that the index builder defines them under. */
    public TokenizerOptions filters(List<String> names) {
        return with(copy -> copy.filters = List.copyOf(names));
    }

    /** Returns the names of the filters, in order. */
    public List<String> filters() {
        return values.filters;
    }

    /**
     * Sets words that are not indexed or searched for, beside those of the {@link #stopList(String)}. Each keeps its
     * token index, so {@code "bag of nails"} does not find {@code bag nails}. They pass through the tokenizer.
     */
    public TokenizerOptions stopWords(Collection<String> words) {
        return with(copy -> copy.stopWords = Collections.unmodifiableSet(new TreeSet<>(words)));
    }

    /** Returns the stop words that were given one by one, sorted. */
    public Set<String> stopWords() {
        return values.stopWords;
    }

    /** Uses Lucene's stop words for a language, named as for {@link #stemming(String)}. */
    public TokenizerOptions stopList(String language) {
        return with(copy -> copy.stopList = Optional.of(language));
    }

    /** Returns the language whose stop words are used, if any. */
    public Optional<String> stopList() {
        return values.stopList;
    }

    /** Sets how far words match by their sound. */
    public TokenizerOptions phonetic(Phonetic level) {
        return with(copy -> copy.phonetic = level);
    }

    /** Returns how far words match by their sound. */
    public Phonetic phonetic() {
        return values.phonetic;
    }

    /** Stems English words. The English stemmer folds case and accents, whatever those two options say. */
    public TokenizerOptions stemming() {
        return stemming("english");
    }

    /**
     * Stems with {@code "english"}, with a language of {@code davit-languages} such as {@code "german"}, or with a {@link
     * Stemmer} that the index builder defines under this name. A language's stemmer always folds case.
     */
    public TokenizerOptions stemming(String name) {
        return with(copy -> copy.stemmer = Optional.of(name));
    }

    /** Returns the stemmer's name, if there is one. */
    public Optional<String> stemmer() {
        return values.stemmer;
    }

    /**
     * Cuts and folds with the {@link Tokenizer} that the index builder defines under this name. The options for
     * cutting and folding then do not apply; the other stages do.
     */
    public TokenizerOptions custom(String name) {
        return with(copy -> copy.custom = Optional.of(name));
    }

    /** Returns the name of the tokenizer that replaces the built-in one, if any. */
    public Optional<String> custom() {
        return values.custom;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TokenizerOptions that && values.toList().equals(that.values.toList());
    }

    @Override
    public int hashCode() {
        return values.toList().hashCode();
    }

    private TokenizerOptions with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new TokenizerOptions(copy);
    }

    private static String asSet(String characters) {
        return characters
                .codePoints()
                .sorted()
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static final class Values {
        boolean caseInsensitive = true;
        boolean accentInsensitive = true;
        boolean splitOnPunctuation = true;
        String splitOn = "";
        String ignore = "";
        Optional<String> stemmer = Optional.empty();
        Optional<String> custom = Optional.empty();
        boolean keyword;
        Map<String, String> replacements = Map.of();
        List<String> filters = List.of();
        Set<String> stopWords = Set.of();
        Optional<String> stopList = Optional.empty();
        Phonetic phonetic = Phonetic.OFF;

        Values copy() {
            Values copy = new Values();
            copy.caseInsensitive = caseInsensitive;
            copy.accentInsensitive = accentInsensitive;
            copy.splitOnPunctuation = splitOnPunctuation;
            copy.splitOn = splitOn;
            copy.ignore = ignore;
            copy.stemmer = stemmer;
            copy.custom = custom;
            copy.keyword = keyword;
            copy.replacements = replacements;
            copy.filters = filters;
            copy.stopWords = stopWords;
            copy.stopList = stopList;
            copy.phonetic = phonetic;
            return copy;
        }

        List<Object> toList() {
            return List.of(
                    caseInsensitive,
                    accentInsensitive,
                    splitOnPunctuation,
                    splitOn,
                    ignore,
                    stemmer,
                    custom,
                    keyword,
                    replacements,
                    filters,
                    stopWords,
                    stopList,
                    phonetic);
        }
    }
}
