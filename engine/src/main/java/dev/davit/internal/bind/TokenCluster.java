package dev.davit.internal.bind;

import dev.davit.analysis.Token;
import dev.davit.error.QueryException;
import dev.davit.internal.match.Node;
import dev.davit.query.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tokens of a query that overlap, and so are alternative ways across the same token indexes. The built-in tokenizer
 * makes clusters of one; a custom one may stack synonyms or make a graph, such as {@code wifi} over {@code wi fi}.
 */
record TokenCluster(List<Token> tokens, int lastIndex) {
    private static final int MAX_PATHS = 1024;

    static List<TokenCluster> of(List<Token> tokens) {
        List<TokenCluster> clusters = new ArrayList<>(tokens.size());
        for (int from = 0, to = 0; from < tokens.size(); from = to) {
            int last = tokens.get(from).lastIndex();
            for (to = from + 1; to < tokens.size() && tokens.get(to).index() <= last; to++) {
                last = Math.max(last, tokens.get(to).lastIndex());
            }
            clusters.add(new TokenCluster(tokens.subList(from, to), last));
        }
        return clusters;
    }

    int index() {
        return tokens.get(0).index();
    }

    int start() {
        return tokens.get(0).start();
    }

    int end() {
        return tokens.get(tokens.size() - 1).end();
    }

    /** Returns the node that matches any way across, or null if the cluster is only a gap. */
    @Nullable
    Node toNode(Function<String, Node> word) {
        if (tokens.size() == 1) {
            return tokens.get(0).term().isEmpty()
                    ? null
                    : word.apply(tokens.get(0).term());
        }
        List<Node> options = new ArrayList<>();
        for (List<String> path : paths()) {
            List<Slot> slots = IntStream.range(0, path.size())
                    .filter(i -> !path.get(i).isEmpty())
                    .mapToObj(i -> new Slot(word.apply(path.get(i)), null, i, i, false))
                    .toList();
            if (!slots.isEmpty()) {
                options.add(Slot.phrase(slots));
            }
        }
        return WordBinder.join(Operator.OR, options);
    }

    /** Returns the distinct rows of terms that lead across, with an empty term where a token was removed. */
    private Set<List<String>> paths() {
        Map<Integer, Set<List<String>>> arriving = new HashMap<>(Map.of(index(), Set.of(List.of())));
        for (int index = index(), next = 0; index <= lastIndex; index++) {
            List<Token> leaving = new ArrayList<>();
            while (next < tokens.size() && tokens.get(next).index() == index) {
                leaving.add(tokens.get(next++));
            }
            Set<List<String>> paths = arriving.getOrDefault(index, Set.of());
            for (Token token : leaving.isEmpty() ? List.of(new Token("", index, 0, 0)) : leaving) {
                Set<List<String>> extended =
                        arriving.computeIfAbsent(token.lastIndex() + 1, unused -> new LinkedHashSet<>());
                paths.forEach(path -> extended.add(
                        Stream.concat(path.stream(), Stream.of(token.term())).toList()));
                if (extended.size() > MAX_PATHS) {
                    throw new QueryException("the tokenizer reads a word in more than " + MAX_PATHS + " ways");
                }
            }
        }
        return arriving.getOrDefault(lastIndex + 1, Set.of());
    }
}
