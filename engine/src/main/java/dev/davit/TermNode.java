package dev.davit;

import dev.davit.internal.Unicode;
import dev.davit.internal.analysis.Expansions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A prefix among a snapshot's terms, for walking them character by character. Immutable.
 *
 * <p>Terms are as indexed: by default in upper case and without accents, and stemmed where a field stems. Text given
 * here is taken as it is. Terms and characters come in order of code point.
 */
public final class TermNode {
    private final Snapshot<?> snapshot;
    private final String prefix;

    TermNode(Snapshot<?> snapshot, String prefix) {
        this.snapshot = snapshot;
        this.prefix = prefix;
    }

    /** Returns the text that leads here from the root. */
    public String prefix() {
        return prefix;
    }

    /** Returns the node for this prefix followed by more text, whether or not any term starts so. */
    public TermNode then(String text) {
        if (!Unicode.isWellFormed(text)) {
            throw new IllegalArgumentException(
                    "terms are walked by whole characters, and this text has half a surrogate pair");
        }
        return new TermNode(snapshot, prefix + text);
    }

    /** Returns how many documents have exactly this prefix as a term, in any field. */
    public int documentCount() {
        return snapshot.use(view -> view.documentFrequency(prefix));
    }

    /** Returns a node for each character with which some term continues. */
    public List<TermNode> children() {
        List<TermNode> children = new ArrayList<>();
        for (String term = firstFrom(prefix + '\0'); term != null; ) {
            int next = term.codePointAt(prefix.length());
            children.add(then(Character.toString(next)));
            int after = next == Character.MIN_SURROGATE - 1 ? Character.MAX_SURROGATE + 1 : next + 1;
            term = after > Character.MAX_CODE_POINT ? null : firstFrom(prefix + Character.toString(after));
        }
        return children;
    }

    /** Returns the terms that start with this prefix, read as the stream is consumed. */
    public Stream<String> terms() {
        return Stream.iterate(firstFrom(prefix), Objects::nonNull, term -> firstFrom(term + '\0'));
    }

    @Override
    public String toString() {
        return prefix;
    }

    private @Nullable String firstFrom(String text) {
        String term = snapshot.use(view -> Optional.ofNullable(view.ceilingTerm(text)))
                .orElse(null);
        while (term != null && Expansions.isJoined(term)) {
            String past = term.substring(0, term.indexOf(Expansions.JOINER)) + (char) (Expansions.JOINER + 1);
            term = snapshot.use(view -> Optional.ofNullable(view.ceilingTerm(past)))
                    .orElse(null);
        }
        return term != null && term.startsWith(prefix) ? term : null;
    }
}
