package dev.davit;

import dev.davit.error.SearchTimeoutException;
import dev.davit.internal.Deadline;
import dev.davit.internal.suggest.Completions;
import dev.davit.internal.suggest.Corrections;
import dev.davit.internal.suggest.Lookup;
import dev.davit.query.SearchBox;
import dev.davit.result.Suggestion;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Completes and corrects what is typed into a {@link SearchBox}, from the words of one snapshot. Immutable, and safe for
 * use from many threads.
 *
 * <p>It offers words as they were written, not their stems, in lower case unless case matters. They have their accents
 * where the field's text is stored. It refuses no text; past 1,000 characters there are no suggestions.
 */
public final class Suggester {
    private final Snapshot<?> snapshot;
    private final @Nullable Duration timeLimit;

    Suggester(Snapshot<?> snapshot, @Nullable Duration timeLimit) {
        this.snapshot = snapshot;
        this.timeLimit = timeLimit;
    }

    /** Returns this suggester with a time limit on each call, past which it throws {@link SearchTimeoutException}. */
    public Suggester within(Duration limit) {
        return new Suggester(snapshot, Deadline.requireLimit(limit));
    }

    /**
     * Returns the text with its last word completed in at most so many ways, those with the most hits first. Words that
     * share a stem find the same documents, so only one of them is offered. A word that a space has ended is not
     * completed.
     */
    public List<Suggestion> complete(String text, int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative, but is " + limit);
        }
        return run(lookup -> new Completions(lookup, text).best(limit));
    }

    /**
     * Returns the text with each word that no document has replaced by the nearest that gives hits: one typo away, or two
     * for a word of five letters. Empty if every word is known, or if some word has no such neighbour.
     */
    public Optional<Suggestion> didYouMean(String text) {
        return run(lookup -> new Corrections(lookup, text).best());
    }

    private <T> T run(Function<Lookup, T> call) {
        Deadline deadline = Deadline.after(timeLimit);
        deadline.check();
        return snapshot.use(view -> call.apply(new Lookup(view, snapshot.catalog(), deadline)));
    }
}
