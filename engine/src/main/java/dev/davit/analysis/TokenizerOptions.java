package dev.davit.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a field's text is cut, folded and stemmed. Immutable: each setter returns a changed copy.
 *
 * <p>By default text is cut at separators, control characters and punctuation; case and accents are folded; and nothing
 * is stemmed.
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

    /** Stems English words. The English stemmer folds case and accents, whatever those two options say. */
    public TokenizerOptions stemming() {
        return stemming("english");
    }

    /** Stems with {@code "english"} or with a {@link Stemmer} that the index builder defines under this name. */
    public TokenizerOptions stemming(String name) {
        return with(copy -> copy.stemmer = Optional.of(name));
    }

    /** Returns the stemmer's name, if there is one. */
    public Optional<String> stemmer() {
        return values.stemmer;
    }

    /**
     * Cuts and folds with the {@link Tokenizer} that the index builder defines under this name. Of the other options,
     * only stemming then applies.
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

        Values copy() {
            Values copy = new Values();
            copy.caseInsensitive = caseInsensitive;
            copy.accentInsensitive = accentInsensitive;
            copy.splitOnPunctuation = splitOnPunctuation;
            copy.splitOn = splitOn;
            copy.ignore = ignore;
            copy.stemmer = stemmer;
            copy.custom = custom;
            return copy;
        }

        List<Object> toList() {
            return List.of(caseInsensitive, accentInsensitive, splitOnPunctuation, splitOn, ignore, stemmer, custom);
        }
    }
}
