package dev.davit.analysis;

/** The names of the built-in extractors. */
public final class Extractors {
    /** Indexes the whole value. This is the default. */
    public static final String PLAIN = "plain";

    /** Drops tags. A tag ends a token; entities and script text are left as they are. */
    public static final String XML = "xml";

    /**
     * Takes the text that a browser shows: drops tags, comments, scripts and styles, and decodes entities. A word runs on
     * through inline tags such as {@code <b>}.
     */
    public static final String HTML = "html";

    private Extractors() {}
}
