package dev.davit.lucene.internal.query;

import dev.davit.internal.Unicode;
import dev.davit.internal.match.FuzzyPattern;
import dev.davit.internal.match.TermPattern;
import dev.davit.internal.match.WildcardPattern;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.jspecify.annotations.Nullable;

/**
 * Automata over UTF-8 bytes that let Lucene skip the parts of a dictionary where a pattern cannot match. They only
 * narrow the search, and may accept too much: the pattern itself has the last word.
 */
public final class TermAutomata {
    /** Past this, building the automaton would take longer than trying the pattern on every term. */
    private static final int WORK_LIMIT = 4_000;

    private static final int MAX_STATES = 400;

    private final Automaton.Builder nfa = new Automaton.Builder();

    private TermAutomata() {}

    /** Returns a deterministic automaton that accepts at least the pattern's terms, or null if none is worth building. */
    public static @Nullable Automaton covering(TermPattern pattern) {
        TermAutomata builder = new TermAutomata();
        if (!(pattern instanceof WildcardPattern wildcard && builder.addWildcard(wildcard.symbols()))
                && !(pattern instanceof FuzzyPattern fuzzy && builder.addFuzzy(fuzzy))) {
            return null;
        }
        try {
            return Operations.determinize(builder.nfa.finish(), WORK_LIMIT);
        } catch (TooComplexToDeterminizeException e) {
            return null;
        }
    }

    private boolean addWildcard(int[] symbols) {
        boolean plainPrefix = symbols[symbols.length - 1] == WildcardPattern.ANY_RUN
                && Arrays.stream(symbols).filter(symbol -> symbol < 0).count() == 1;
        if (plainPrefix || symbols.length > MAX_STATES) {
            return false;
        }
        int state = nfa.createState();
        for (int symbol : symbols) {
            if (symbol == WildcardPattern.ANY_RUN) {
                nfa.addTransition(state, state, 0, 0xFF);
                continue;
            }
            int next = nfa.createState();
            if (symbol == WildcardPattern.ANY_ONE) {
                addAnyCharacter(state, next);
                addContinuation(next);
            } else {
                addCharacters(state, next, symbol);
            }
            state = next;
        }
        nfa.setAccept(state, true);
        return true;
    }

    /** A state is the characters of the word that are used up, the edits so far, and the edits in a row. */
    private boolean addFuzzy(FuzzyPattern pattern) {
        int[] word = Unicode.codePoints(pattern.term());
        int edits = pattern.maxEdits();
        int run = Math.min(edits, pattern.maxEditsInARow());
        if (edits > 3 || (word.length + 1) * (edits + 1) * (run + 1) > MAX_STATES) {
            return false;
        }
        int[][][] states = new int[word.length + 1][edits + 1][run + 1];
        for (int[][] byEdits : states) {
            for (int[] byRun : byEdits) {
                Arrays.setAll(byRun, unused -> nfa.createState());
            }
        }
        for (int i = 0; i <= word.length; i++) {
            for (int e = 0; e <= edits; e++) {
                for (int r = 0; r <= Math.min(e, run); r++) {
                    addFuzzySteps(word, states, i, e, r);
                }
            }
        }
        return true;
    }

    /** Adds the ways out of one state. A missing character reads nothing, so each way may begin with some of those. */
    private void addFuzzySteps(int[] word, int[][][] states, int used, int editsSoFar, int runSoFar) {
        int from = states[used][editsSoFar][runSoFar];
        if (runSoFar > 0) {
            addContinuation(from);
        }
        for (int i = used, e = editsSoFar, r = runSoFar;
                i <= word.length && e < states[i].length && r < states[i][e].length;
                i++, e++, r++) {
            if (i == word.length) {
                nfa.setAccept(from, true);
            } else {
                addCharacters(from, states[i + 1][e][0], word[i]);
            }
            if (e + 1 < states[i].length && r + 1 < states[i][e].length) {
                addAnyCharacter(from, states[i][e + 1][r + 1]);
                if (i < word.length) {
                    addAnyCharacter(from, states[i + 1][e + 1][r + 1]);
                }
                if (i + 1 < word.length) {
                    addCharacters(from, states[i + 2][e + 1][r + 1], word[i + 1], word[i]);
                }
            }
        }
    }

    private void addCharacters(int from, int to, int... codePoints) {
        byte[] bytes = new String(codePoints, 0, codePoints.length).getBytes(StandardCharsets.UTF_8);
        for (int i = 0, state = from; i < bytes.length; i++) {
            int next = i == bytes.length - 1 ? to : nfa.createState();
            nfa.addTransition(state, next, bytes[i] & 0xFF);
            state = next;
        }
    }

    /** Reads a character's first byte. Its other bytes are read by a loop on the next state. */
    private void addAnyCharacter(int from, int to) {
        nfa.addTransition(from, to, 0, 0x7F);
        nfa.addTransition(from, to, 0xC0, 0xFF);
    }

    private void addContinuation(int state) {
        nfa.addTransition(state, state, 0x80, 0xBF);
    }
}
