package dev.davit.internal.suggest;

import dev.davit.analysis.Thesaurus;
import dev.davit.internal.Unicode;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.catalog.Analysis;
import dev.davit.internal.catalog.Field;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import dev.davit.internal.match.WildcardPattern;
import dev.davit.result.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the real word behind a term, from a few of its occurrences.
 *
 * <p>Stored text settles it. Without any, the index knows only the words that the stemmer changed. Whether the term was
 * also written as it is, as "ship" is and "happi" is not, then shows in more documents than those words
 * account for, or in the lengths of its occurrences.
 */
final class Spelling {
    private static final int DOCUMENTS = 8;
    private static final int OCCURRENCES_IN_A_FIELD = 16;

    private final Lookup lookup;
    private final Candidate candidate;
    private final TermAnalyzer analyzer;
    private final Set<String> fields = new HashSet<>();
    private final Set<Integer> lengths = new HashSet<>();
    private final List<String> inStoredText = new ArrayList<>();

    private Spelling(Candidate candidate, Lookup lookup) {
        this.lookup = lookup;
        this.candidate = candidate;
        this.analyzer = candidate.target().fields().analyzer();
    }

    /** Returns a word that has the candidate's term and matches its pattern, if its fields have one. */
    static Optional<String> of(Candidate candidate, Lookup lookup) {
        Spelling spelling = new Spelling(candidate, lookup);
        spelling.readOccurrences();
        return spelling.fields.isEmpty() ? Optional.empty() : spelling.choose();
    }

    static TermPattern startingWith(String folded) {
        return new WildcardPattern(
                IntStream.concat(Unicode.wellFormed(folded).codePoints(), IntStream.of(WildcardPattern.ANY_RUN))
                        .toArray());
    }

    private void readOccurrences() {
        Target exactly = new Target(candidate.target().fields(), new TermPattern.Exact(candidate.term()));
        lookup.sample(new Node.Word(List.of(exactly), 1, 0), DOCUMENTS).forEach((document, match) -> {
            boolean stored = match.fields().keySet().stream()
                    .anyMatch(name -> field(name).options().stored());
            Map<String, List<String>> texts = stored ? lookup.view().stored(document) : Map.of();
            match.fields()
                    .forEach((name, found) -> read(
                            name, found.spans().locations(), String.join("", texts.getOrDefault(name, List.of()))));
        });
    }

    private void read(String field, List<Location> locations, String text) {
        fields.add(field);
        for (Location at : locations.subList(0, Math.min(locations.size(), OCCURRENCES_IN_A_FIELD))) {
            lengths.add(at.length());
            if (at.length() > 0 && at.start() + at.length() <= text.length()) {
                inStoredText.add(text.substring(at.start(), at.start() + at.length()));
            }
        }
    }

    /** Of the words in order of preference, takes the first; or if all text is at hand, the first that was seen in it. */
    private Optional<String> choose() {
        List<String> inThesaurus = analyzer.stemmer() == null ? List.of() : thesaurusWords();
        List<String> words = Stream.of(
                        isAWord(inThesaurus) ? List.of(candidate.term()) : List.<String>of(),
                        candidate.forms(),
                        inThesaurus)
                .flatMap(List::stream)
                .filter(word -> candidate.target().pattern().weight(word) > 0)
                .toList();
        boolean allStored =
                fields.stream().allMatch(name -> field(name).options().stored());
        return words.stream()
                .limit(allStored ? words.size() : 1)
                .flatMap(word -> asStored(word).stream())
                .findFirst()
                .or(() -> words.stream().findFirst().map(this::inPlainCase));
    }

    /** Returns the commonest spelling of a folded word in the stored text that was read. */
    private Optional<String> asStored(String folded) {
        return inStoredText.stream()
                .filter(word -> fold(word).equals(folded))
                .collect(Collectors.groupingBy(this::inPlainCase, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private boolean isAWord(List<String> inThesaurus) {
        if (analyzer.stemmer() == null || asStored(candidate.term()).isPresent()) {
            return true;
        }
        // A term that a thesaurus adds has the length of the word that it stands for, which proves nothing.
        return inThesaurus.isEmpty() ? wasWrittenAsItIs() : inThesaurus.contains(candidate.term());
    }

    /** A stemmer changes the end of a word, so the term's other forms share at least the first half of it. */
    private boolean wasWrittenAsItIs() {
        String term = candidate.term();
        String half =
                term.substring(0, term.offsetByCodePoints(0, Math.max(1, term.codePointCount(0, term.length()) / 2)));
        Map<String, Integer> forms =
                new HashMap<>(lookup.view().vocabulary().writtenForms(startingWith(half), lookup.deadline()));
        forms.keySet().removeIf(form -> !hasTheTerm(form));
        if (forms.isEmpty()) {
            return !analyzer.addsSecondStems() || lengths.stream().anyMatch(length -> length <= term.length());
        }
        long withAForm = forms.values().stream().mapToLong(Integer::longValue).sum();
        return (candidate.documents() > withAForm && !analyzer.addsSecondStems())
                || (lengths.contains(term.length())
                        && forms.keySet().stream().noneMatch(form -> form.length() == term.length()));
    }

    /** Returns, folded, the words of the fields' thesauruses that have the term. */
    private List<String> thesaurusWords() {
        return fields.stream()
                .map(name -> Analysis.of(lookup.catalog().schema(), field(name).options())
                        .thesaurus())
                .distinct()
                .flatMap(Spelling::addedEntries)
                .flatMap(entry -> Stream.of(entry.split(" ")))
                .map(this::fold)
                .filter(word -> word.regionMatches(0, candidate.term(), 0, 1) && hasTheTerm(word))
                .sorted()
                .toList();
    }

    private static Stream<String> addedEntries(Thesaurus thesaurus) {
        return Stream.concat(thesaurus.synonyms().stream(), thesaurus.hypernyms().values().stream())
                .flatMap(Collection::stream);
    }

    private Field field(String name) {
        return Objects.requireNonNull(lookup.catalog().field(name));
    }

    private boolean hasTheTerm(String folded) {
        return analyzer.stem(folded).equals(candidate.term());
    }

    private String fold(String word) {
        return analyzer.tokenizer().normalize(word);
    }

    private String inPlainCase(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return fold(lower).equals(fold(word)) ? lower : word;
    }
}
