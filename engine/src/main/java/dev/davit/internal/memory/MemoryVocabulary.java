package dev.davit.internal.memory;

import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Vocabulary;
import dev.davit.internal.match.TermPattern;
import java.util.HashMap;
import java.util.Map;

/** The dictionaries of a table, as one commit sees them. */
record MemoryVocabulary(Table table, long commit) implements Vocabulary {
    @Override
    public Map<String, Integer> terms(TermPattern pattern, Deadline deadline) {
        return count(table.terms, pattern, deadline);
    }

    @Override
    public Map<String, Integer> writtenForms(TermPattern pattern, Deadline deadline) {
        return count(table.writtenForms, pattern, deadline);
    }

    private Map<String, Integer> count(Table.Dictionary dictionary, TermPattern pattern, Deadline deadline) {
        Map<String, Integer> counts = new HashMap<>();
        for (String term : MemorySearch.matches(dictionary, pattern, deadline).keySet()) {
            deadline.check();
            long documents = dictionary
                    .postings(term, commit)
                    .map(posting -> posting.row)
                    .distinct()
                    .count();
            if (documents > 0) {
                counts.put(term, (int) documents);
            }
        }
        return counts;
    }
}
