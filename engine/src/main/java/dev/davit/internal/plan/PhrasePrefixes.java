package dev.davit.internal.plan;

import dev.davit.internal.match.Node;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.BiFunction;

/**
 * The documents that match a phrase up to each of its words, asked for in order.
 *
 * <p>Running every prefix would take quadratic time. But a longer prefix only ever loses documents, so if one further on
 * still has them all, so has each before it, and bisection finds the words at which some are lost.
 */
final class PhrasePrefixes {
    /** Shorter prefixes are simply run, which keeps each step's time its own. */
    private static final int FIRST_BISECTED = 16;

    private final Node.Phrase phrase;
    private final BiFunction<Node, BitSet, BitSet> among;

    /** The prefixes that were run ahead of their turn, shortest first. */
    private final Deque<Prefix> ahead = new ArrayDeque<>();

    private record Prefix(int lastWord, BitSet documents) {}

    PhrasePrefixes(Node.Phrase phrase, BiFunction<Node, BitSet, BitSet> among) {
        this.phrase = phrase;
        this.among = among;
    }

    /** Takes the documents that match the prefix before this one and also have its last word. */
    BitSet matching(int lastWord, BitSet candidates) {
        if (lastWord < FIRST_BISECTED) {
            return run(lastWord, candidates).documents;
        }
        ahead.removeIf(prefix -> prefix.lastWord < lastWord);
        if (ahead.isEmpty()) {
            ahead.push(run(phrase.children().size() - 1, candidates));
        }
        while (ahead.element().lastWord > lastWord && !ahead.element().documents.equals(candidates)) {
            ahead.push(run((lastWord + ahead.element().lastWord) / 2, candidates));
        }
        return ahead.element().documents;
    }

    private Prefix run(int lastWord, BitSet candidates) {
        Node prefix = new Node.Phrase(
                phrase.children().subList(0, lastWord + 1), phrase.distances().subList(0, lastWord));
        return new Prefix(lastWord, among.apply(prefix, candidates));
    }
}
