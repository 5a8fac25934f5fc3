package dev.davit.internal.bind;

import dev.davit.internal.Limits;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.FuzzyPattern;
import dev.davit.internal.match.TermPattern;
import dev.davit.query.Query;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds what a misspelt word may have meant where fields stem. A fuzzy word compares stems, so it misses "navigation" for
 * "navigatoin", whose ending the stemmer does not know, and takes "sit" for two typos in "shipping".
 */
final class WrittenNeighbours {
    private static final int MOST = 100;

    private record Neighbour(String word, String stem, double weight) {}

    private WrittenNeighbours() {}

    /**
     * Returns a query for each of the nearest words; none if a fuzzy word does as well.
     *
     * @param dictionary gives the terms and written forms that a pattern matches
     */
    static List<Query> of(String word, int edits, Scope scope, Function<TermPattern, Set<String>> dictionary) {
        List<TermAnalyzer> analyzers =
                scope.everyField().stream().map(FieldGroup::analyzer).toList();
        if (analyzers.stream().allMatch(analyzer -> analyzer.stemmer() == null)) {
            return List.of();
        }
        List<Neighbour> neighbours = new ArrayList<>();
        for (TermAnalyzer analyzer : analyzers) {
            String folded = analyzer.tokenizer().normalize(word);
            if (analyzer.tokenizer().tokenize(word).size() > 1 || folded.length() > Limits.FUZZY_LENGTH) {
                return List.of();
            }
            TermPattern near = new FuzzyPattern(folded, OptionalInt.of(edits), OptionalInt.of(edits));
            dictionary
                    .apply(near)
                    .forEach(other -> neighbours.add(new Neighbour(other, analyzer.stem(other), near.weight(other))));
        }
        neighbours.sort(Comparator.<Neighbour>comparingDouble(it -> -it.weight).thenComparing(Neighbour::word));
        Map<String, Neighbour> nearestByStem = new LinkedHashMap<>();
        neighbours.forEach(neighbour -> nearestByStem.putIfAbsent(neighbour.stem, neighbour));
        return nearestByStem.values().stream()
                .map(neighbour -> Query.word(neighbour.word).boost(Math.ceil(100 * neighbour.weight) / 100))
                .distinct()
                .limit(MOST)
                .toList();
    }
}
