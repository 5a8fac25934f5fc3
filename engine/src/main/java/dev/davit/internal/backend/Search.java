package dev.davit.internal.backend;

import dev.davit.internal.Deadline;
import dev.davit.internal.match.DocumentMatch;
import dev.davit.internal.match.Node;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One query on one view. It may remember what its words expanded to, and is safe for use from many threads. */
public interface Search {
    /** Returns this search with only the hits that match each given clause, or do not if it is excluded. None scores. */
    Search filtered(List<Node.And.Clause> filters);

    /** Returns a page of the hits, best first; equal scores are in order of document number. The limit is above 0. */
    List<Ranked> page(int offset, int limit, Deadline deadline);

    /** Returns the exact number of hits. */
    int count(Deadline deadline);

    /** Gives every hit, in order of document number. */
    void forEach(Visitor visitor, Deadline deadline);

    /** Describes, with locations, those of the given documents that match, filters aside. They are given in ascending order. */
    Map<Integer, Description> describe(int[] documents, Deadline deadline);

    /** Returns the documents that match a part of the query, among the given ones if any are given. */
    BitSet matching(Node part, @Nullable BitSet within, Deadline deadline);

    /** Returns the query in the backend's own terms, if it has such. */
    Optional<String> backendQuery(Deadline deadline);

    /** Receives hits. */
    @FunctionalInterface
    interface Visitor {
        /** Takes a hit, with the score that {@link #page} gives it. */
        void visit(int document, double score);
    }

    /** A hit, with its document boost in the score. */
    record Ranked(int document, String key, double score) {}

    /** What matched in a document, and the boost that multiplies its scores. */
    record Description(DocumentMatch match, double boost) {}
}
