package dev.davit.lucene.internal.query;

import dev.davit.internal.match.TermPattern;
import dev.davit.lucene.internal.version.Automatons;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/** Finds the terms of a dictionary that a pattern matches. Made once for a pattern and used on every segment. */
public final class TermWalk {
    /** Lining a fuzzy word up with a term of more bytes than this can take long. */
    private static final int SHORT_TERM = 32;

    private final TermPattern pattern;
    private final BytesRef prefix;

    private final @Nullable CompiledAutomaton automaton;

    /** Receives a term that matches. */
    public interface Visitor {
        /** Called with the enumeration standing on the term. */
        void visit(TermsEnum term, double weight) throws IOException;
    }

    /** Prepares to look for a pattern. */
    public TermWalk(TermPattern pattern) {
        this.pattern = pattern;
        this.prefix = new BytesRef(pattern.prefix());

        Automaton covering = TermAutomata.covering(pattern);
        this.automaton = covering == null ? null : Automatons.compile(covering);
    }

    /** Returns what is looked for. */
    public TermPattern pattern() {
        return pattern;
    }

    /** Visits the matching terms in order. */
    public void forEach(@Nullable Terms dictionary, Budget budget, Visitor visitor) throws IOException {
        if (dictionary == null) {
            return;
        }
        budget.step();
        if (pattern instanceof TermPattern.Exact) {
            TermsEnum terms = dictionary.iterator();
            if (terms.seekExact(prefix)) {
                visitor.visit(terms, 1);
            }
            return;
        }
        TermsEnum terms = automaton == null ? dictionary.iterator() : dictionary.intersect(automaton, null);
        BytesRef term = automaton != null
                ? terms.next()
                : terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
        for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
            if (term.length > SHORT_TERM) {
                budget.check();
            } else {
                budget.step();
            }
            double weight = pattern.weight(new String(term.bytes, term.offset, term.length, StandardCharsets.UTF_8));
            if (weight > 0) {
                visitor.visit(terms, weight);
            }
        }
    }
}
