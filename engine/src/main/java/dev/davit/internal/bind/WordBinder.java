package dev.davit.internal.bind;

import dev.davit.analysis.Token;
import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.FuzzyPattern;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import dev.davit.query.Operator;
import dev.davit.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses one word or one phrase for one group of fields. Use it once. */
final class WordBinder {
    private final FieldGroup group;
    private final int restrictions;
    private final List<Slot> slots = new ArrayList<>();
    private int nextIndex;
    private int words;
    private boolean metStopWord;

    /** Continues the query's count of words from the given number. */
    WordBinder(FieldGroup group, int restrictions, int wordsSoFar) {
        this.group = group;
        this.restrictions = restrictions;
        this.words = wordsSoFar;
    }

    static @Nullable Node join(Operator operator, List<Node> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? null : parts.get(0);
        }
        return operator == Operator.AND ? Node.And.of(parts) : new Node.Or(parts, 1);
    }

    static double product(double boost, double factor) {
        if (!Limits.isBoost(boost * factor)) {
            throw new QueryException("the boosts around a word multiply to more than " + (long) Limits.BOOST);
        }
        return boost * factor;
    }

    int words() {
        return words;
    }

    /** Tells whether the analysis has dropped a token that it had cut. */
    boolean metStopWord() {
        return metStopWord;
    }

    /** Returns null if no term is left. */
    @Nullable
    Node bind(Query query, double boost, Operator operator) {
        if (query instanceof Query.Phrase phrase) {
            appendPhrase(phrase, boost);
            return slots.isEmpty() ? null : inARow(slots);
        }
        append(query, boost);
        List<Node> pieces = new ArrayList<>();
        for (int from = 0, to = 1; to <= slots.size(); to++) {
            if (to == slots.size() || !slots.get(to).touches()) {
                pieces.add(inARow(slots.subList(from, to)));
                from = to;
            }
        }
        return join(operator, pieces);
    }

    /** Plain words in a row are analysed as one text, so that a tokenizer can see phrases that it knows. */
    private void appendPhrase(Query.Phrase phrase, double boost) {
        if (group.analyzer().isKeyword() && isOnePattern(phrase)) {
            append(
                    Query.wildcard(phrase.words().stream()
                            .map(word -> word instanceof Query.Wildcard it
                                    ? it.pattern()
                                    : Query.Wildcard.escape(((Query.Word) word).text()))
                            .collect(Collectors.joining(" "))),
                    boost);
            return;
        }
        StringJoiner plain = new StringJoiner(" ");
        for (Query word : phrase.words()) {
            if (word instanceof Query.Word it) {
                plain.add(it.text());
            } else {
                appendText(plain.toString(), boost, TermPattern.Exact::new);
                plain = new StringJoiner(" ");
                append(word, boost);
            }
        }
        appendText(plain.toString(), boost, TermPattern.Exact::new);
    }

    /** A keyword holds its spaces, so {@code "new yo*"} is a single wildcard word there. */
    private static boolean isOnePattern(Query.Phrase phrase) {
        return phrase.words().stream().anyMatch(word -> word instanceof Query.Wildcard)
                && phrase.words().stream()
                        .allMatch(word -> word instanceof Query.Wildcard || word instanceof Query.Word);
    }

    private void append(Query word, double boost) {
        if (word instanceof Query.Boosted boosted) {
            append(boosted.query(), product(boost, boosted.factor()));
        } else if (word instanceof Query.Anchored anchored) {
            int first = slots.size();
            append(anchored.word(), boost);
            for (int i = first; i < slots.size(); i++) {
                boolean start = anchored.start() && i == first;
                boolean end = anchored.end() && i == slots.size() - 1;
                if (start || end) {
                    slots.set(i, slots.get(i).with(new Node.Anchored(inARow(List.of(slots.get(i))), start, end)));
                }
            }
        } else if (word instanceof Query.Wildcard wildcard) {
            appendWildcard(wildcard, boost);
        } else if (word instanceof Query.Fuzzy fuzzy) {
            appendText(
                    fuzzy.text(),
                    boost,
                    term -> Expansions.isJoined(term)
                            ? new TermPattern.Exact(term)
                            : new FuzzyPattern(term, fuzzy.maxEdits(), fuzzy.maxEditsInARow(), fuzzy.swaps()));
        } else {
            appendText(((Query.Word) word).text(), boost, TermPattern.Exact::new);
        }
    }

    private void appendWildcard(Query.Wildcard wildcard, double boost) {
        TermAnalyzer rest = group.analyzer().withoutReplacements();
        for (WildcardPiece piece : WildcardPiece.cut(wildcard.pattern(), group.analyzer())) {
            if (piece.isPlain()) {
                appendTokens(rest.tokens(piece.text()), boost, TermPattern.Exact::new, piece.touches());
            } else {
                Node word = word(piece.pattern(rest.tokenizer()), boost);
                slots.add(new Slot(word, null, nextIndex, nextIndex, piece.touches()));
                nextIndex++;
            }
        }
    }

    private void appendText(String text, double boost, Function<String, TermPattern> pattern) {
        appendTokens(text.isEmpty() ? List.of() : group.analyzer().tokens(text), boost, pattern, false);
    }

    private void appendTokens(
            List<Token> tokens, double boost, Function<String, TermPattern> pattern, boolean touches) {
        int base = nextIndex;
        int previousEnd = touches ? 0 : -1;
        for (TokenCluster cluster : TokenCluster.of(tokens)) {
            nextIndex = base + cluster.lastIndex() + 1;
            Node node = cluster.toNode(term -> word(pattern.apply(term), boost));
            if (node != null) {
                // Of terms that are stacked on one token index, the first is the one that a thesaurus knows.
                Node first = node instanceof Node.Or && cluster.index() == cluster.lastIndex()
                        ? node.children().get(0)
                        : node;
                String term = first instanceof Node.Word word
                                && word.targets().get(0).pattern() instanceof TermPattern.Exact exact
                        ? exact.term()
                        : null;
                slots.add(new Slot(node, term, base + cluster.index(), nextIndex - 1, cluster.start() <= previousEnd));
                previousEnd = cluster.end();
            } else {
                metStopWord = true;
                previousEnd = cluster.start() <= previousEnd ? cluster.end() : previousEnd;
            }
        }
    }

    /** Makes a phrase of slots. Where they spell a thesaurus entry, longest first, its alternatives may stand instead. */
    private Node inARow(List<Slot> row) {
        if (group.alternatives().isEmpty()) {
            return Slot.phrase(row);
        }
        int longestEntry = group.alternatives().keySet().stream()
                .mapToInt(List::size)
                .max()
                .orElseThrow();
        List<Slot> merged = new ArrayList<>();
        for (int from = 0; from < row.size(); ) {
            int to = Math.min(row.size(), from + longestEntry);
            while (to > from + 1 && alternativesTo(row.subList(from, to)).isEmpty()) {
                to--;
            }
            merged.add(withAlternatives(row.subList(from, to)));
            from = to;
        }
        return Slot.phrase(merged);
    }

    private Set<List<String>> alternativesTo(List<Slot> row) {
        List<Token> tokens = new ArrayList<>();
        for (Slot slot : row) {
            if (slot.term() == null) {
                return Set.of();
            }
            tokens.add(new Token(slot.term(), slot.index() - row.get(0).index(), 0, 0));
        }
        return group.alternatives().getOrDefault(Expansions.row(tokens), Set.of());
    }

    private Slot withAlternatives(List<Slot> row) {
        List<Node> options = new ArrayList<>(List.of(Slot.phrase(row)));
        for (List<String> entry : alternativesTo(row)) {
            double boost = row.get(0).node().words().iterator().next().boost();
            options.add(Slot.phrase(IntStream.range(0, entry.size())
                    .filter(i -> !entry.get(i).isEmpty())
                    .mapToObj(i -> new Slot(word(new TermPattern.Exact(entry.get(i)), boost), null, i, i, false))
                    .toList()));
        }
        Node node = options.size() == 1 ? options.get(0) : new Node.Or(options, 1);
        return new Slot(node, null, row.get(0).index(), row.get(row.size() - 1).lastIndex(), false);
    }

    private Node word(TermPattern pattern, double boost) {
        Limits.checkQueryWords(++words, 0);
        return new Node.Word(List.of(new Target(group, pattern)), boost, restrictions);
    }
}
