package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Makes the words of one query in another library's syntax, and stops as soon as they pass the limit. */
final class WordBudget {
    private int words;

    /** Counts one more word, which stands at the given position. */
    Query spend(Query word, int position) {
        Limits.checkQueryWords(++words, position);
        return word;
    }

    /** Matches every term within an edit distance, however the edits are spread. */
    Query within(String word, long edits, boolean swaps, int position) {
        if (edits > Limits.FUZZY_LENGTH) {
            throw new QueryException("a fuzzy word allows from 0 to " + Limits.FUZZY_LENGTH + " edits", position);
        } else if (edits == 0) {
            return spend(Query.word(word), position);
        }
        OptionalInt limit = OptionalInt.of((int) edits);
        List<Query> parts = new ArrayList<>(List.of(spend(new Query.Fuzzy(word, limit, limit, swaps), position)));
        // Davit's fuzzy word keeps at least one character. By distance alone, a short word can lose them all.
        for (int length = 1; length <= edits && word.codePointCount(0, word.length()) <= edits; length++) {
            parts.add(spend(Query.wildcard("%".repeat(length)), position).boost(0));
        }
        return Query.anyOf(parts);
    }
}
