package dev.davit.internal.suggest;

import dev.davit.analysis.Token;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermHit;
import dev.davit.result.Suggestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Completes the last word of a text. A letter or two can begin many thousands of terms, so only the likeliest are counted:
 * those that the best hits of the text have, and then those that most documents have.
 */
public final class Completions {
    private static final Pattern EXCLUDED_AT_THE_END = Pattern.compile("(?U)(?<!\\S)-\\S*+$");
    private static final int SAMPLED_HITS = 100;

    /** How many candidates are counted beyond the limit, since the order that they are tried in is only an estimate. */
    private static final int SPARE = 10;

    /** How many candidates may turn out to be no word, or to have no hits, before the search ends. */
    private static final int MOST_MISSES = 100;

    private final Lookup lookup;
    private final String text;

    /** A candidate for the text from {@code start} on. */
    private record Ending(int start, Candidate candidate) {}

    /** Prepares to complete a text. */
    public Completions(Lookup lookup, String text) {
        this.lookup = lookup;
        this.text = text;
    }

    /** Returns the completions with the most hits. */
    public List<Suggestion> best(int limit) {
        if (limit == 0
                || text.length() > Lookup.LONGEST_TEXT
                || EXCLUDED_AT_THE_END.matcher(text).find()) {
            return List.of();
        }
        Map<String, Integer> hitsByText = new HashMap<>();
        int misses = 0;
        for (Ending ending : likeliestFirst()) {
            String completed = Spelling.of(ending.candidate, lookup)
                    .map(word -> word.contains(" ") ? '"' + word + '"' : word) // A keyword is only found whole.
                    .map(word -> text.substring(0, ending.start) + word)
                    .orElse(null);
            int hits = completed == null ? 0 : lookup.hits(completed);
            if (completed != null && hits > 0) {
                hitsByText.put(completed, hits);
            } else {
                misses++;
            }
            if (misses == MOST_MISSES || hitsByText.size() - SPARE >= limit) {
                break;
            }
        }
        return hitsByText.entrySet().stream()
                .map(each -> new Suggestion(each.getKey(), each.getValue()))
                .sorted(Comparator.<Suggestion>comparingInt(each -> -each.hits())
                        .thenComparing(Suggestion::text))
                .limit(limit)
                .toList();
    }

    private List<Ending> likeliestFirst() {
        List<Ending> endings = new ArrayList<>();
        for (FieldGroup group : lookup.catalog().everyField()) {
            group.analyzer().tokenizer().tokenize(text).stream()
                    .filter(token -> token.length() > 0 && token.end() == text.length())
                    .map(Token::start)
                    .distinct()
                    .forEach(start -> endings.addAll(endings(start, group)));
        }
        Map<String, Integer> sampled =
                endings.stream().anyMatch(ending -> ending.start > 0) ? termsOfTheBestHits() : Map.of();
        endings.sort(Comparator.<Ending>comparingInt(ending -> -sampled.getOrDefault(ending.candidate.term(), 0))
                .thenComparing(Ending::candidate, Candidate.COMMONEST_FIRST));
        return endings;
    }

    /** Leaves out the words before, since a repeated word would have the most hits and add nothing. */
    private List<Ending> endings(int start, FieldGroup group) {
        Set<String> before = group.analyzer().tokens(text.substring(0, start)).stream()
                .map(Token::term)
                .collect(Collectors.toSet());
        String begun = group.analyzer().tokenizer().normalize(text.substring(start));
        return Candidate.matching(new Target(group, Spelling.startingWith(begun)), lookup).stream()
                .filter(candidate -> !before.contains(candidate.term()))
                .map(candidate -> new Ending(start, candidate))
                .toList();
    }

    private Map<String, Integer> termsOfTheBestHits() {
        Map<String, Integer> documents = new HashMap<>();
        lookup.sample(lookup.begun(text), SAMPLED_HITS).values().stream()
                .flatMap(match -> match.fields().values().stream()
                        .flatMap(field -> field.terms().stream())
                        .map(TermHit::term)
                        .distinct())
                .forEach(term -> documents.merge(term, 1, Integer::sum));
        return documents;
    }
}
