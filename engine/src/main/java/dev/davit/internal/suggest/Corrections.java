package dev.davit.internal.suggest;

import dev.davit.error.QueryException;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.FuzzyPattern;
import dev.davit.internal.match.Target;
import dev.davit.query.Query;
import dev.davit.result.Suggestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces a text's unknown words from left to right, each by the nearest word that has hits with all that is settled. */
public final class Corrections {
    private static final Pattern CHUNK = Pattern.compile("(?U)\\S++");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]++(?:['’][\\p{L}\\p{M}]++)*+");
    private static final int SHORTEST = 3;
    private static final int TWO_TYPOS_FROM = 5;
    private static final int LONGEST = 40;
    private static final int MOST_UNKNOWN_WORDS = 8;
    private static final int NEIGHBOURS_TRIED = 20;

    private final Lookup lookup;
    private final String text;

    private record Choice(String word, int hits) {}

    /** Prepares to correct a text. */
    public Corrections(Lookup lookup, String text) {
        this.lookup = lookup;
        this.text = text;
    }

    /** Returns the corrected text, if it needed correcting and then has hits. */
    public Optional<Suggestion> best() {
        List<MatchResult> unknown = text.length() > Lookup.LONGEST_TEXT
                ? List.of()
                : words().filter(word -> isUnknown(word.group()))
                        .limit(MOST_UNKNOWN_WORDS + 1)
                        .toList();
        if (unknown.isEmpty() || unknown.size() > MOST_UNKNOWN_WORDS) {
            return Optional.empty();
        }
        String settled = text.substring(0, unknown.get(0).start());
        int hits = 0;
        for (int i = 0; i < unknown.size(); i++) {
            // The next unknown word would leave no hits, so the text is tried only as far as that.
            Optional<Choice> choice = choose(settled, unknown.get(i).group(), textAfter(unknown, i));
            if (choice.isEmpty()) {
                return Optional.empty();
            }
            settled += choice.get().word + textAfter(unknown, i);
            hits = choice.get().hits;
        }
        return Optional.of(new Suggestion(settled, hits));
    }

    /** Leaves out excluded words, field names, wildcard words and whatever has a digit. */
    private Stream<MatchResult> words() {
        return CHUNK.matcher(text)
                .results()
                .filter(chunk ->
                        !chunk.group().startsWith("-") && !chunk.group().contains("*"))
                .flatMap(chunk ->
                        WORD.matcher(text).region(chunk.start(), chunk.end()).results())
                .filter(word ->
                        !text.startsWith(":", word.end()) || lookup.catalog().field(word.group()) == null)
                .filter(word -> word.group().codePoints().noneMatch(Character::isDigit))
                .filter(word ->
                        word.group().length() >= SHORTEST && word.group().length() <= LONGEST);
    }

    private boolean isUnknown(String word) {
        try {
            return !lookup.context().drops(Query.word(word)) && lookup.context().count(Query.word(word)) == 0;
        } catch (QueryException e) {
            return false; // It is cut into a phrase, and some field has no positions.
        }
    }

    private Optional<Choice> choose(String before, String word, String after) {
        Optional<Choice> choice = Optional.empty();
        for (int typos = 1; choice.isEmpty() && typos <= (word.length() < TWO_TYPOS_FROM ? 1 : 2); typos++) {
            choice = neighbours(word, typos)
                    .map(other -> new Choice(other, lookup.hits(before + other + after)))
                    .filter(other -> other.hits > 0)
                    .min(Comparator.comparingInt(other -> -other.hits));
        }
        return choice;
    }

    private Stream<String> neighbours(String word, int typos) {
        List<Candidate> candidates = new ArrayList<>();
        for (FieldGroup group : lookup.catalog().everyField()) {
            String folded = group.analyzer().tokenizer().normalize(word);
            FuzzyPattern near = new FuzzyPattern(folded, OptionalInt.of(typos), OptionalInt.of(typos));
            candidates.addAll(Candidate.matching(new Target(group, near), lookup));
        }
        return candidates.stream()
                .sorted(Candidate.COMMONEST_FIRST)
                .limit(NEIGHBOURS_TRIED)
                .flatMap(candidate -> Spelling.of(candidate, lookup).stream())
                .distinct();
    }

    /** Returns the text between an unknown word and the next, or the end. */
    private String textAfter(List<MatchResult> unknown, int word) {
        return text.substring(
                unknown.get(word).end(),
                word + 1 < unknown.size() ? unknown.get(word + 1).start() : text.length());
    }
}
