package dev.davit.analysis;

/** The names of the built-in extractors. */
public final class Extractors {
    /** Indexes the whole value. This is the default. */
    public static final String PLAIN = "plain";

    /** Drops tags. A tag ends a token; entities and script text are left as they are. */
    public static final String XML = "xml";

    private Extractors() {}
}
