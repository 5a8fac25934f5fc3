package dev.davit.query;

/**
 * The syntax for text that end users type. It refuses no text. Immutable.
 *
 * <p>It reads words, {@code "quoted phrases"}, {@code -excluded} and {@code field:word}; all else is plain text. Hits
 * with the words as typed come first, then those where the last word is only a beginning, then those with typos. Text
 * past 1,000 characters or 32 words is passed over.
 *
 * <p>{@link #standard()} has the name {@code box}, and with the fallback {@code box-relaxed}. Give other settings a name
 * with {@code IndexBuilder.defineSyntax}. Parsing counts hits to weigh the parts, so it costs about as much as a search.
 */
public final class SearchBox implements QueryParser {
    private static final SearchBox STANDARD = new SearchBox(true, true, true, false);

    final boolean prefix;
    final boolean typos;
    final boolean closeness;
    final boolean fallback;

    private SearchBox(boolean prefix, boolean typos, boolean closeness, boolean fallback) {
        this.prefix = prefix;
        this.typos = typos;
        this.closeness = closeness;
        this.fallback = fallback;
    }

    /** Returns the box with everything on but the fallback. */
    public static SearchBox standard() {
        return STANDARD;
    }

    /** Sets whether the last word, unless a space or a sign has ended it, also finds the words that start with it. */
    public SearchBox withPrefix(boolean on) {
        return new SearchBox(on, typos, closeness, fallback);
    }

    /** Sets whether a word of four characters may have one typo, and a word of eight may have two. */
    public SearchBox withTypos(boolean on) {
        return new SearchBox(prefix, on, closeness, fallback);
    }

    /** Sets whether words that were typed side by side score more where they stand close together. */
    public SearchBox withCloseness(boolean on) {
        return new SearchBox(prefix, typos, on, fallback);
    }

    /** Sets whether, if no document has all the words, the hits are those that have the most of them. */
    public SearchBox withFallback(boolean on) {
        return new SearchBox(prefix, typos, closeness, on);
    }

    @Override
    public Query parse(String text, Context context) {
        return new BoxRanking(this, context).toQuery(new BoxScanner(text, context).parts());
    }
}
