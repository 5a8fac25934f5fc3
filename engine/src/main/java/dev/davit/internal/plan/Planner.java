package dev.davit.internal.plan;

import dev.davit.internal.match.Node;
import dev.davit.result.Plan;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a query one step at a time, in the order that the semantics give, and records each step. */
public final class Planner {
    private final PlanSource source;
    private final Weightings weightings;
    private int finished;

    /** A finished step with its documents, which are kept only until its parent has used them. */
    private record Outcome(PlanStep step, BitSet documents) {}

    /** A step that has begun. */
    private record Start(@Nullable BitSet filter, long nanos) {
        Start(@Nullable BitSet filter) {
            this(filter, System.nanoTime());
        }
    }

    private Planner(PlanSource source) {
        this.source = source;
        this.weightings = new Weightings(source);
    }

    /** Runs the query and returns its plan. */
    public static Plan run(Node query, PlanSource source, Optional<String> backendQuery) {
        return new RecordedPlan(new Planner(source).run(query, null).step, backendQuery);
    }

    private Outcome run(Node node, @Nullable BitSet filter) {
        if (node instanceof Node.And and) {
            return and(and.clauses(), filter);
        } else if (node instanceof Node.Or or) {
            return or.minimum() == 1 && !or.children().isEmpty() ? union(or.children(), filter) : atLeast(or, filter);
        } else if (node instanceof Node.Phrase phrase) {
            return phrase(phrase, filter);
        } else if (node instanceof Node.Near near) {
            return pair(
                    near, Plan.Kind.POSITIONAL_INTERSECT, "~" + near.distance() + (near.ordered() ? ">" : ""), filter);
        } else if (node instanceof Node.Before) {
            return pair(node, Plan.Kind.PRECEDING_INTERSECT, ">", filter);
        } else if (node instanceof Node.Filter it) {
            return finish(new Start(filter), Plan.Kind.FILTER, it.text(), source.matching(it, filter), List.of());
        }
        return word(node, filter);
    }

    /** A word is one step, with its anchors and with any alternatives that they apply to. */
    private Outcome word(Node node, @Nullable BitSet filter) {
        Start start = new Start(filter);
        Set<Node.Word> words = node.words();
        Node.Word first = words.iterator().next();
        String text = words.stream()
                .flatMap(word -> word.targets().stream())
                .map(target -> target.pattern().toString())
                .distinct()
                .collect(Collectors.joining(" / "));
        OptionalDouble weighting = OptionalDouble.of(weightings.shown(first));
        return finish(
                start,
                Plan.Kind.QUERY_PART,
                text,
                weighting,
                first.restrictions() > 0,
                source.matching(node, filter),
                List.of());
    }

    /**
     * The chain is a tree that leans left, walked here without recursion: down its left edge, running each right side
     * that is lighter than all that stands to its left, and then up again, running the others.
     */
    private Outcome and(List<Node.And.Clause> clauses, @Nullable BitSet filter) {
        double[] leftWeighting = new double[clauses.size()];
        Arrays.setAll(
                leftWeighting,
                i -> i == 0
                        ? Double.POSITIVE_INFINITY
                        : Math.min(
                                leftWeighting[i - 1],
                                weightings.of(clauses.get(i - 1).node())));
        Deque<Start> starts = new ArrayDeque<>();
        Map<Integer, PlanStep> ranFirst = new HashMap<>();
        BitSet within = filter;
        for (int i = clauses.size() - 1; i > 0; i--) {
            starts.push(new Start(within));
            if (!clauses.get(i).excluded() && weightings.of(clauses.get(i).node()) < leftWeighting[i]) {
                Outcome right = run(clauses.get(i).node(), within);
                ranFirst.put(i, right.step);
                within = right.documents;
            }
        }
        Outcome left = run(clauses.get(0).node(), within);
        for (int i = 1; i < clauses.size(); i++) {
            PlanStep earlier = ranFirst.get(i);
            if (earlier != null) {
                left = finish(starts.pop(), Plan.Kind.INTERSECT, null, left.documents, List.of(earlier, left.step));
                continue;
            }
            Outcome right = run(clauses.get(i).node(), left.documents);
            BitSet documents = right.documents;
            if (clauses.get(i).excluded()) {
                documents = (BitSet) left.documents.clone();
                documents.andNot(right.documents);
            }
            left = finish(
                    starts.pop(),
                    clauses.get(i).excluded() ? Plan.Kind.EXCEPT : Plan.Kind.INTERSECT,
                    null,
                    documents,
                    List.of(left.step, right.step));
        }
        return left;
    }

    private Outcome union(List<Node> parts, @Nullable BitSet filter) {
        Start start = new Start(filter);
        Outcome left = run(parts.get(0), filter);
        for (Node part : parts.subList(1, parts.size())) {
            Outcome right = run(part, filter);
            BitSet documents = (BitSet) left.documents.clone();
            documents.or(right.documents);
            left = finish(start, Plan.Kind.UNION, null, documents, List.of(left.step, right.step));
        }
        return left;
    }

    private Outcome atLeast(Node.Or or, @Nullable BitSet filter) {
        Start start = new Start(filter);
        List<PlanStep> children = new ArrayList<>();
        for (Node part : or.children()) {
            children.add(run(part, filter).step);
        }
        BitSet documents = source.matching(or, filter);
        return children.isEmpty()
                ? finish(start, Plan.Kind.RESULTS_ONLY, null, documents, children)
                : finish(start, Plan.Kind.AT_LEAST, "@" + or.minimum(), documents, children);
    }

    private Outcome phrase(Node.Phrase phrase, @Nullable BitSet filter) {
        Start start = new Start(filter);
        PhrasePrefixes prefixes = new PhrasePrefixes(phrase, this::among);
        Outcome left = run(phrase.children().get(0), filter);
        for (int i = 1; i < phrase.children().size(); i++) {
            Outcome right = run(phrase.children().get(i), left.documents);
            left = finish(
                    start,
                    Plan.Kind.POSITIONAL_INTERSECT,
                    "~" + phrase.distances().get(i - 1) + ">",
                    prefixes.matching(i, right.documents),
                    List.of(left.step, right.step));
        }
        return left;
    }

    private Outcome pair(Node node, Plan.Kind kind, String text, @Nullable BitSet filter) {
        Start start = new Start(filter);
        List<Node> sides = node.children();
        int lighter = weightings.of(sides.get(1)) < weightings.of(sides.get(0)) ? 1 : 0;
        Outcome first = run(sides.get(lighter), filter);
        Outcome second = run(sides.get(1 - lighter), first.documents);
        return finish(start, kind, text, among(node, second.documents), List.of(first.step, second.step));
    }

    private BitSet among(Node node, BitSet candidates) {
        return candidates.isEmpty() ? candidates : source.matching(node, candidates);
    }

    private Outcome finish(
            Start start, Plan.Kind kind, @Nullable String text, BitSet documents, List<PlanStep> children) {
        return finish(start, kind, text, OptionalDouble.empty(), false, documents, children);
    }

    private Outcome finish(
            Start start,
            Plan.Kind kind,
            @Nullable String text,
            OptionalDouble weighting,
            boolean restricted,
            BitSet documents,
            List<PlanStep> children) {
        PlanStep step = new PlanStep(
                kind,
                Optional.ofNullable(text),
                ++finished,
                documents.cardinality(),
                weighting,
                start.filter == null ? OptionalInt.empty() : OptionalInt.of(start.filter.cardinality()),
                restricted ? OptionalInt.of(1) : OptionalInt.empty(),
                Duration.ofNanos(System.nanoTime() - start.nanos),
                List.copyOf(children));
        return new Outcome(step, documents);
    }
}
