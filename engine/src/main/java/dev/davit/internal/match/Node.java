package dev.davit.internal.match;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query after analysis, as a backend receives it. Field restrictions and boosts have been pushed down into the words.
 */
public sealed interface Node {
    /** Returns the operands, left to right. */
    List<Node> children();

    /** Returns the distinct words at and under this node. */
    default Set<Word> words() {
        Set<Word> words = new LinkedHashSet<>();
        collectWords(this, words);
        return words;
    }

    private static void collectWords(Node node, Set<Word> words) {
        if (node instanceof Word word) {
            words.add(word);
        }
        node.children().forEach(child -> collectWords(child, words));
    }

    /**
     * A word, wildcard or fuzzy word.
     *
     * @param targets over groups of fields that do not overlap
     * @param boost the product of the query boosts around it
     * @param restrictions how many field restrictions stand around it, which only a plan cares about
     */
    record Word(List<Target> targets, double boost, int restrictions) implements Node {
        @Override
        public List<Node> children() {
            return List.of();
        }
    }

    /**
     * A condition on the key or the values. It has no score and no spans.
     *
     * @param text how a plan shows it
     */
    record Filter(Condition condition, String text) implements Node {
        @Override
        public List<Node> children() {
            return List.of();
        }
    }

    /** A node that decides field by field from token indexes, and drops the fields where no span is left. */
    sealed interface Positional extends Node {
        /** Returns this node's spans in one field, given those of each child there. */
        Spans combine(IntFunction<Spans> spansOfChild, int lastIndex);
    }

    /** The spans at the start of the field, at its end, or both. */
    record Anchored(Node inner, boolean start, boolean end) implements Positional {
        @Override
        public List<Node> children() {
            return List.of(inner);
        }

        @Override
        public Spans combine(IntFunction<Spans> spansOfChild, int lastIndex) {
            Spans spans = start ? spansOfChild.apply(0).startingAt(0) : spansOfChild.apply(0);
            return end ? spans.endingAt(lastIndex) : spans;
        }
    }

    /**
     * Two or more parts in a row.
     *
     * @param distances for each part after the first, how far on it starts: 1, or more after a stop word
     */
    record Phrase(List<Node> children, List<Integer> distances) implements Positional {
        @Override
        public Spans combine(IntFunction<Spans> spansOfChild, int lastIndex) {
            Spans spans = spansOfChild.apply(0);
            for (int i = 1; i < children.size() && !spans.isEmpty(); i++) {
                spans = spans.followedExactlyBy(spansOfChild.apply(i), distances.get(i - 1));
            }
            return spans;
        }
    }

    /** {@code ~n} or, if ordered, {@code ~n>}. */
    record Near(Node left, Node right, int distance, boolean ordered) implements Positional {
        @Override
        public List<Node> children() {
            return List.of(left, right);
        }

        @Override
        public Spans combine(IntFunction<Spans> spansOfChild, int lastIndex) {
            Spans first = spansOfChild.apply(0);
            Spans second = spansOfChild.apply(1);
            Spans forwards = first.followedBy(second, distance);
            return ordered
                    ? forwards
                    : Spans.union(List.of(forwards, second.followedBy(first, distance)))
                            .withoutIdleRepeats();
        }
    }

    /** {@code >}. */
    record Before(Node left, Node right) implements Positional {
        @Override
        public List<Node> children() {
            return List.of(left, right);
        }

        @Override
        public Spans combine(IntFunction<Spans> spansOfChild, int lastIndex) {
            return spansOfChild.apply(0).preceding(spansOfChild.apply(1));
        }
    }

    // And and Or spell out equals and hashCode for the same reason as in Query: the generated ones need too much stack.

    /** A chain of {@code &} and {@code &!}, grouped to the left. The first clause is never excluded. */
    record And(List<Clause> clauses) implements Node {
        /** Requires every part. */
        public static And of(List<Node> parts) {
            return new And(parts.stream().map(part -> new Clause(part, false)).toList());
        }

        /** Returns a node that matches the documents that a query does under some filters. */
        public static Node filtered(Node query, List<Clause> filters) {
            return filters.isEmpty()
                    ? query
                    : new And(Stream.concat(Stream.of(new Clause(query, false)), filters.stream())
                            .toList());
        }

        @Override
        public List<Node> children() {
            return clauses.stream().map(Clause::node).toList();
        }

        /** Returns the parts that must match. */
        public List<Node> required() {
            return clauses.stream()
                    .filter(clause -> !clause.excluded)
                    .map(Clause::node)
                    .toList();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof And that && clauses.equals(that.clauses);
        }

        @Override
        public int hashCode() {
            return clauses.hashCode();
        }

        /** A part that must match or, if excluded, must not. */
        public record Clause(Node node, boolean excluded) {
            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Clause that && excluded == that.excluded && node.equals(that.node);
            }

            @Override
            public int hashCode() {
                return 31 * node.hashCode() + Boolean.hashCode(excluded);
            }
        }
    }

    /** At least {@code minimum} of the children: 1 for {@code |}. With 0 it matches every document. */
    record Or(List<Node> children, int minimum) implements Node {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Or that && minimum == that.minimum && children.equals(that.children);
        }

        @Override
        public int hashCode() {
            return 31 * children.hashCode() + minimum;
        }
    }
}
