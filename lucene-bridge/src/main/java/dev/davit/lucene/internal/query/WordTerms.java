package dev.davit.lucene.internal.query;

import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The terms that the words of one query stand for on one reader. Each is looked up once. Safe for many threads. */
public final class WordTerms {
    private final Lexicon lexicon;
    private final Map<Target, List<FieldTerm>> byTarget = new HashMap<>();

    /** Starts with nothing looked up. */
    public WordTerms(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    /** Returns the terms of each distinct word at and under a node. */
    Map<Node.Word, List<FieldTerm>> under(Node node, Budget budget) throws IOException {
        Map<Node.Word, List<FieldTerm>> terms = new LinkedHashMap<>();
        for (Node.Word word : node.words()) {
            terms.put(word, of(word, budget));
        }
        return terms;
    }

    /** Returns a word's terms, with its boost in theirs. Every use is charged, since every use gets its own scorers. */
    synchronized List<FieldTerm> of(Node.Word word, Budget budget) throws IOException {
        List<FieldTerm> terms = new ArrayList<>();
        for (Target target : word.targets()) {
            List<FieldTerm> found = byTarget.get(target);
            if (found == null) {
                budget.check(); // A pattern first gets its automaton, whatever the dictionary holds.
                found = lexicon.find(target, budget);
                byTarget.put(target, found);
            } else {
                budget.charge(found.size());
            }
            terms.addAll(found);
        }
        if (word.boost() != 1) {
            terms.replaceAll(term -> term.boosted(word.boost()));
        }
        return terms;
    }
}
