package dev.davit.internal.backend;

import dev.davit.internal.Deadline;
import dev.davit.internal.match.TermPattern;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The dictionaries of one view, over all fields. Each entry comes with its number of live documents, which is never 0. */
public interface Vocabulary {
    /** Returns the terms that a pattern matches. */
    Map<String, Integer> terms(TermPattern pattern, Deadline deadline);

    /** Returns those of the {@linkplain AnalyzedDocument#writtenForms written forms} that a pattern matches. */
    Map<String, Integer> writtenForms(TermPattern pattern, Deadline deadline);

    /** Returns the matches in both dictionaries. */
    default Set<String> words(TermPattern pattern, Deadline deadline) {
        Set<String> words = new HashSet<>(terms(pattern, deadline).keySet());
        words.addAll(writtenForms(pattern, deadline).keySet());
        return words;
    }
}
