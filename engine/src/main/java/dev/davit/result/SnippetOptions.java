package dev.davit.result;

import java.util.Objects;
import java.util.function.Consumer;

/**
 * How a {@link Snippet} is cut. Immutable. Lengths are in UTF-16 units, and a method throws {@link
 * IllegalArgumentException} for a number that is out of its range.
 */
public final class SnippetOptions {
    private static final int MOST_PASSAGES = 100;
    private static final SnippetOptions DEFAULTS = new SnippetOptions(new Values());

    private final Values values;

    private SnippetOptions(Values values) {
        this.values = values;
    }

    /** Returns the defaults: 160 characters of whole words, in at most three passages. */
    public static SnippetOptions defaults() {
        return DEFAULTS;
    }

    /** Returns the greatest length. */
    public int length() {
        return values.length;
    }

    /** Sets the greatest length, at least 1. It counts the ellipses, but not the template or escapes. */
    public SnippetOptions withLength(int length) {
        require(length >= 1, "a snippet's length must be at least 1");
        return with(copy -> copy.length = length);
    }

    /** Returns the most text that is shown before a match. */
    public int before() {
        return values.before;
    }

    /** Returns the most text that is shown after a match. */
    public int after() {
        return values.after;
    }

    /** Limits the text around a match. By default it is whatever the length has room for. */
    public SnippetOptions withContext(int before, int after) {
        require(before >= 0 && after >= 0, "a snippet's context cannot be negative");
        return with(copy -> {
            copy.before = before;
            copy.after = after;
        });
    }

    /** Returns the greatest number of passages. */
    public int passages() {
        return values.passages;
    }

    /** Sets the greatest number of passages, from 1 to 100. */
    public SnippetOptions withPassages(int passages) {
        require(passages >= 1 && passages <= MOST_PASSAGES, "a snippet has from 1 to " + MOST_PASSAGES + " passages");
        return with(copy -> copy.passages = passages);
    }

    /** Returns what stands for text that is left out. */
    public String ellipsis() {
        return values.ellipsis;
    }

    /** Sets what stands for text that is left out; by default {@code " … "}. At either end it loses its outer spaces. */
    public SnippetOptions withEllipsis(String ellipsis) {
        Objects.requireNonNull(ellipsis, "ellipsis");
        return with(copy -> copy.ellipsis = ellipsis);
    }

    /** Tells whether passages are cut between words. */
    public boolean wholeWords() {
        return values.wholeWords;
    }

    /** Sets whether passages are cut between words, or between any two characters as in scripts without spaces. */
    public SnippetOptions withWholeWords(boolean on) {
        return with(copy -> copy.wholeWords = on);
    }

    /** Tells whether matches with only a space between them are marked as one. */
    public boolean mergesMatches() {
        return values.mergesMatches;
    }

    /** Sets whether matches with only a space between them are marked as one. Those that touch always are. */
    public SnippetOptions withMergedMatches(boolean on) {
        return with(copy -> copy.mergesMatches = on);
    }

    private SnippetOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.length = values.length;
        copy.before = values.before;
        copy.after = values.after;
        copy.passages = values.passages;
        copy.ellipsis = values.ellipsis;
        copy.wholeWords = values.wholeWords;
        copy.mergesMatches = values.mergesMatches;
        change.accept(copy);
        return new SnippetOptions(copy);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    private static final class Values {
        int length = 160;
        int before = Integer.MAX_VALUE;
        int after = Integer.MAX_VALUE;
        int passages = 3;
        String ellipsis = " … ";
        boolean wholeWords = true;
        boolean mergesMatches;
    }
}
