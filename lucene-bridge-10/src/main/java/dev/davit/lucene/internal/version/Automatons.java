package dev.davit.lucene.internal.version;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** Compiles automata. */
public final class Automatons {
    private Automatons() {}

    /** Prepares a deterministic automaton over bytes for {@code Terms.intersect}. */
    public static CompiledAutomaton compile(Automaton overBytes) {
        return new CompiledAutomaton(overBytes, false, false, true);
    }

    /** Prepares a deterministic automaton over bytes for a query visitor. */
    public static ByteRunAutomaton runnable(Automaton overBytes) {
        return new ByteRunAutomaton(overBytes, true);
    }
}
