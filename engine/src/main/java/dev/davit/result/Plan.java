package dev.davit.result;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A query run step by step, with the count and the time of each step. Kinds, order, counts, filters and weightings are
 * the same on every backend. Davit implements this interface and may add to it.
 *
 * <p>The steps run one after another so that they can be measured; an ordinary search interleaves them and skips what
 * cannot reach the top, and is faster.
 */
public interface Plan {
    /** Returns the step that finished last. A chain of n words is n levels deep, so walk it without recursion. */
    Step root();

    /** Returns, as text, the Lucene query that an ordinary search runs; empty on the memory backend. */
    Optional<String> backendQuery();

    /** Returns the root step as one line of JSON, with a member for each of its properties. */
    String toJson();

    /** Returns a Graphviz graph. */
    String toDot();

    /** Returns an indented tree, one step a line. */
    @Override
    String toString();

    /** What a step does. Later releases may add kinds. */
    enum Kind {
        /** Finds a word. */
        QUERY_PART("QueryPart"),
        /** {@code |}. */
        UNION("Union"),
        /** {@code &}. */
        INTERSECT("Intersect"),
        /** {@code &!}. */
        EXCEPT("Except"),
        /** {@code ~}, {@code ~>}, or one link of a phrase. */
        POSITIONAL_INTERSECT("PositionalIntersect"),
        /** {@code >}. */
        PRECEDING_INTERSECT("PrecedingIntersect"),
        /** {@code (...)@n}, with one child for each part. */
        AT_LEAST("AtLeast"),
        /** A condition on a tag, number, date or key. */
        FILTER("Filter"),
        /** Keeps those of its child's documents that pass a search's predicates, minimum score and collapsing. */
        SELECT("Select"),
        /** Joins the hits of several searches, one for each child, by key. */
        MERGE("Merge"),
        /** There was no word to look for, so there is only the result. */
        RESULTS_ONLY("ResultsOnly");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** Returns the name used in JSON and in drawings, such as {@code QueryPart}. */
        @Override
        public String toString() {
            return label;
        }
    }

    /** One node of a plan. Brackets, boosts and field restrictions are not nodes. */
    interface Step {
        /** Returns what the step does. */
        Kind kind();

        /** Returns a word's term, a filter, or a positional operator such as {@code ~3>}. */
        Optional<String> text();

        /** Returns the step's number, from 1, in the order that steps finished. */
        int executionOrder();

        /** Returns how many documents it gave, under the filters in force. */
        int resultingDocumentCount();

        /** Returns a word's estimated cost. Of two sides that must both match, the lighter runs first. */
        OptionalDouble weighting();

        /** Returns the number of documents that earlier steps confined this one to, if they did. */
        OptionalInt documentFiltersApplied();

        /** Returns 1 under a field restriction. */
        OptionalInt fieldFiltersApplied();

        /** Returns the time taken, with that of the children. */
        Duration inclusiveTime();

        /** Returns the time taken, without that of the children. */
        Duration exclusiveTime();

        /** Returns the children in the order that they ran. */
        List<Step> children();
    }
}
