package dev.davit.internal.bind;

import dev.davit.internal.match.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a word or phrase with its place among the others.
 *
 * @param node what must stand there
 * @param term the term, if the node is one exact term or has one as the first of its alternatives
 * @param index its first token index within the word or phrase
 * @param lastIndex its last one
 * @param touches whether it follows the previous slot with nothing between them, as Chinese characters do
 */
record Slot(Node node, @Nullable String term, int index, int lastIndex, boolean touches) {
    Slot with(Node other) {
        return new Slot(other, null, index, lastIndex, touches);
    }

    /** Returns the node that matches the slots in a row, with the gaps between them. */
    static Node phrase(List<Slot> slots) {
        if (slots.size() == 1) {
            return slots.get(0).node;
        }
        List<Node> nodes = new ArrayList<>(List.of(slots.get(0).node));
        List<Integer> distances = new ArrayList<>();
        for (int i = 1; i < slots.size(); i++) {
            nodes.add(slots.get(i).node);
            distances.add(slots.get(i).index - slots.get(i - 1).lastIndex);
        }
        return new Node.Phrase(nodes, distances);
    }
}
