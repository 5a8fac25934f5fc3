package dev.davit.lucene.internal.query;

import dev.davit.error.QueryException;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/** What one search may still spend: time, by the searcher's timeout, and memory, by the number of terms. */
public final class Budget {
    /** The most pairs of term and field that one query may stand for. They take about 250 bytes each. */
    public static final int MAX_TERMS = 1_000_000;

    private static final int STEPS_PER_CHECK = 64;

    private final @Nullable QueryTimeout timeout;
    private final int maxTerms;
    private int steps;
    private long terms;

    /** Starts a budget, for use on one thread. */
    public Budget(IndexSearcher searcher) {
        this(searcher, MAX_TERMS);
    }

    /** Starts a budget with fewer terms than the usual. */
    public Budget(IndexSearcher searcher, int maxTerms) {
        this.timeout = searcher.getTimeout();
        this.maxTerms = maxTerms;
    }

    /** Notes a small piece of work, and throws if the time is up. */
    public void step() {
        if (timeout != null && steps++ % STEPS_PER_CHECK == 0) {
            check();
        }
    }

    /** Throws if the time is up. For use before work that may take a millisecond or more. */
    public void check() {
        if (timeout != null && timeout.shouldExit()) {
            throw new ExitableDirectoryReader.ExitingReaderException("the search took longer than its limit");
        }
    }

    /** Notes that the query stands for so many more terms, and throws if those are too many. */
    public void charge(int moreTerms) {
        terms += moreTerms;
        if (terms > maxTerms) {
            throw new QueryException("the query's words match more than " + maxTerms
                    + " terms; make its wildcard and fuzzy words narrower");
        }
    }
}
