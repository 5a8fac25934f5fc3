package dev.davit.internal.suggest;

import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A term that a pattern matches, itself or in a word that was stemmed to it.
 *
 * @param target the pattern, and the fields that it was folded for
 * @param documents how many have the term; if only written forms match, how many have the commonest
 * @param forms the written forms that match, commonest first
 */
record Candidate(Target target, String term, int documents, List<String> forms) {
    static final Comparator<Candidate> COMMONEST_FIRST =
            Comparator.<Candidate>comparingInt(it -> -it.documents).thenComparing(Candidate::term);

    /** Returns the candidates in no order. The dictionaries span all fields, so some may not be in the target's. */
    static List<Candidate> matching(Target target, Lookup lookup) {
        TermPattern pattern = target.pattern();
        Map<String, Integer> documents =
                new HashMap<>(lookup.view().vocabulary().terms(pattern, lookup.deadline()));
        Map<String, List<String>> forms = new HashMap<>();
        if (target.fields().analyzer().stemmer() != null) {
            lookup.view().vocabulary().writtenForms(pattern, lookup.deadline()).entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .forEach(form -> {
                        String stem = target.fields().analyzer().stem(form.getKey());
                        documents.merge(stem, form.getValue(), Math::max);
                        forms.computeIfAbsent(stem, unused -> new ArrayList<>()).add(form.getKey());
                    });
        }
        return documents.entrySet().stream()
                .map(term -> new Candidate(
                        target, term.getKey(), term.getValue(), forms.getOrDefault(term.getKey(), List.of())))
                .toList();
    }
}
