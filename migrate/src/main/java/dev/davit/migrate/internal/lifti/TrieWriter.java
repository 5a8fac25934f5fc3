package dev.davit.migrate.internal.lifti;

import dev.davit.analysis.Token;
import dev.davit.migrate.internal.ByteWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Gathers postings in their final bytes and writes them as a trie of format 7. They stay on the heap: LIFTI will hold
 * the same index there, at many times the size.
 */
final class TrieWriter {
    private final Map<String, Postings> byTerm = new HashMap<>();

    private static final class Postings {
        final ByteWriter bytes = new ByteWriter();
        int documents;
    }

    /** A node whose children are being written: the sorted terms up to {@code end}, which share {@code depth} units. */
    private static final class Node {
        final Postings own;
        final int depth;
        final int end;
        int next;

        Node(Postings own, int depth, int next, int end) {
            this.own = own;
            this.depth = depth;
            this.next = next;
            this.end = end;
        }
    }

    /** Adds a term's tokens in one document, by field id. */
    void add(String term, int document, SortedMap<Integer, List<Token>> entries) {
        Postings postings = byTerm.computeIfAbsent(term, unused -> new Postings());
        postings.documents++;
        postings.bytes.varInt(document).varInt(entries.size());
        entries.forEach((field, tokens) -> locations(tokens, postings.bytes.uint8(field)));
    }

    /** Writes the children of each node in order of UTF-16 unit, as LIFTI's search needs. */
    void writeTo(OutputStream stream) throws IOException {
        String[] terms = byTerm.keySet().stream().sorted().toArray(String[]::new);
        ByteWriter out = new ByteWriter();
        Deque<Node> path = new ArrayDeque<>();
        path.push(open(terms, 0, terms.length, 0, out));
        while (!path.isEmpty()) {
            Node node = path.element();
            if (node.next < node.end) {
                int from = node.next;
                node.next = endOfBranch(terms, from, node.end, node.depth);
                out.varInt(terms[from].charAt(node.depth));
                path.push(open(terms, from, node.next, node.depth + 1, out));
            } else {
                out.bytes(path.pop().own.bytes).drainTo(stream);
            }
        }
    }

    /** Writes the start of the node for a range of terms, whose own text is all that they share beyond its parent. */
    private Node open(String[] terms, int from, int to, int parentDepth, ByteWriter out) {
        String first = from == to ? "" : terms[from];
        int depth = parentDepth;
        while (depth < first.length() && first.charAt(depth) == terms[to - 1].charAt(depth)) {
            depth++;
        }
        Postings own = byTerm.getOrDefault(depth == first.length() ? first : "", new Postings());
        int firstChild = own.documents > 0 ? from + 1 : from;
        int children = 0;
        for (int i = firstChild; i < to; i = endOfBranch(terms, i, to, depth)) {
            children++;
        }
        out.varInt(depth - parentDepth).varInt(own.documents).varInt(children);
        first.substring(parentDepth, depth).chars().forEach(out::varInt);
        return new Node(own, depth, firstChild, to);
    }

    private static int endOfBranch(String[] terms, int from, int to, int depth) {
        int end = from + 1;
        while (end < to && terms[end].charAt(depth) == terms[from].charAt(depth)) {
            end++;
        }
        return end;
    }

    private static void locations(List<Token> tokens, ByteWriter out) {
        out.varInt(tokens.size());
        Token previous = null;
        for (Token token : tokens) {
            if (previous == null
                    || Math.max(token.index() - previous.index(), token.start() - previous.start()) > 0xFFFF) {
                out.uint8(0).varInt(token.index()).varInt(token.start()).varInt(token.length());
            } else {
                relative(token, previous, out);
            }
            previous = token;
        }
    }

    private static void relative(Token token, Token previous, ByteWriter out) {
        int indexStep = token.index() - previous.index();
        int startStep = token.start() - previous.start();
        boolean sameLength = token.length() == previous.length();
        out.uint8((indexStep > 0xFF ? Layout.INDEX_SHORT : Layout.INDEX_BYTE)
                | (startStep > 0xFF ? Layout.START_SHORT : Layout.START_BYTE)
                | (sameLength ? Layout.SAME_LENGTH : 0));
        step(indexStep, out);
        step(startStep, out);
        if (!sameLength) {
            out.varInt(token.length());
        }
    }

    private static void step(int step, ByteWriter out) {
        if (step > 0xFF) {
            out.uint16(step);
        } else {
            out.uint8(step);
        }
    }
}
