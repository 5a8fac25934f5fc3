package dev.davit.internal.bind;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.query.Operator;
import dev.davit.query.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses a query's words for the fields that they search, and drops those that yield no term. */
public final class Binder {
    /** Brackets allow three nodes to a level of the text: an OR of an AND of a boost. */
    private static final int NODES_PER_LEVEL = 3;

    private final Scope scope;
    private int words;

    /**
     * The words that some of the searched fields drop on purpose. Were {@code of} required of the fields that keep it,
     * one such field would stop {@code bag of nails} from finding anything in the others.
     */
    private final Set<Node> dispensable = Collections.newSetFromMap(new IdentityHashMap<>(1));

    /** What the nodes above have settled. */
    private record Setting(List<FieldGroup> groups, double boost, int restrictions, int depth) {}

    private Binder(Scope scope) {
        this.scope = scope;
    }

    /**
     * Returns the analysed query.
     *
     * @throws QueryException for an unknown field, a passed limit, or positions that a field lacks
     */
    public static Node bind(Query query, Scope scope) {
        Node node = new Binder(scope).bind(query, new Setting(scope.everyField(), 1, 0, 0));
        return node == null ? new Node.Or(List.of(), 1) : node;
    }

    private @Nullable Node bind(Query query, Setting outer) {
        Limits.checkQueryDepth(outer.depth / NODES_PER_LEVEL, 0);
        Setting setting = new Setting(outer.groups, outer.boost, outer.restrictions, outer.depth + 1);
        if (query instanceof Query.InField in) {
            return bind(
                    in.query(),
                    new Setting(
                            List.of(scope.field(in.field(), 0)),
                            setting.boost,
                            setting.restrictions + 1,
                            setting.depth));
        } else if (query instanceof Query.Boosted boosted) {
            return bind(
                    boosted.query(),
                    new Setting(
                            setting.groups,
                            WordBinder.product(setting.boost, boosted.factor()),
                            setting.restrictions,
                            setting.depth));
        } else if (query instanceof Query.And and) {
            return and(and, setting);
        } else if (query instanceof Query.Or or) {
            List<Node> parts = bindAll(or.parts(), setting);
            return dispensableIf(dispensable.containsAll(parts), WordBinder.join(Operator.OR, parts));
        } else if (query instanceof Query.AtLeast atLeast) {
            Limits.checkQueryWords(atLeast.parts().isEmpty() ? ++words : words, 0);
            List<Node> parts = bindAll(atLeast.parts(), setting);
            // Dropped words lower the count, as they lower the number of parts that an AND needs.
            int count = atLeast.count() > atLeast.parts().size()
                    ? atLeast.count()
                    : Math.min(atLeast.count(), parts.size());
            return parts.isEmpty() && count < atLeast.count() ? null : new Node.Or(parts, count);
        } else if (query instanceof Query.Near near) {
            return positional(
                    near.left(),
                    near.right(),
                    setting,
                    (left, right) -> new Node.Near(left, right, near.distance(), near.ordered()));
        } else if (query instanceof Query.Before before) {
            return positional(before.left(), before.right(), setting, Node.Before::new);
        } else if (query instanceof Query.Tag || query instanceof Query.Range) {
            Node filter = FilterBinder.bind(query, scope.values(), 0);
            words += Math.max(1, filter.children().size());
            Limits.checkQueryWords(words, 0);
            return filter;
        }
        return words(query, setting);
    }

    private List<Node> bindAll(List<Query> parts, Setting setting) {
        List<Node> nodes = new ArrayList<>();
        for (Query part : parts) {
            Node node = bind(part, setting);
            if (node != null) {
                nodes.add(node);
            }
        }
        return nodes;
    }

    private @Nullable Node and(Query.And and, Setting setting) {
        List<Node.And.Clause> clauses = new ArrayList<>();
        for (Query.And.Clause clause : and.clauses()) {
            Node node = bind(clause.query(), setting);
            if (node != null) {
                clauses.add(new Node.And.Clause(node, clause.excluded()));
            }
        }
        if (!dispensable.isEmpty() && clauses.stream().anyMatch(this::needsAWord)) {
            clauses.replaceAll(it -> !it.excluded() && dispensable.contains(it.node())
                    ? new Node.And.Clause(new Node.Or(List.of(it.node()), 0), false)
                    : it);
        }
        // If the first words were dropped, the exclusions that followed them wait for a part to be taken from.
        for (int first = 0; first < clauses.size(); first++) {
            if (!clauses.get(first).excluded()) {
                Collections.rotate(clauses.subList(0, first + 1), 1);
                return clauses.size() == 1 ? clauses.get(0).node() : new Node.And(clauses);
            }
        }
        return null;
    }

    /** Only beside such a clause can a word be dispensed with: otherwise the query would come to match everything. */
    private boolean needsAWord(Node.And.Clause clause) {
        Node node = clause.node();
        return !clause.excluded()
                && !dispensable.contains(node)
                && !(node instanceof Node.Or or && or.minimum() == 0)
                && !node.words().isEmpty();
    }

    private @Nullable Node positional(Query left, Query right, Setting setting, BinaryOperator<Node> operator) {
        List<Node> sides = bindAll(List.of(left, right), setting);
        if (sides.size() < 2) {
            return sides.isEmpty() ? null : sides.get(0);
        }
        Node node = operator.apply(sides.get(0), sides.get(1));
        requirePositions(node);
        return node;
    }

    /** Binds a word or phrase for each group of fields, and makes one tree of those that came out in the same shape. */
    private @Nullable Node words(Query query, Setting setting) {
        List<Node> shapes = new ArrayList<>();
        int most = 0;
        boolean stopped = false;
        boolean dropped = false;
        boolean onlyKeywords = true;
        for (FieldGroup group : setting.groups) {
            WordBinder binder = new WordBinder(group, setting.restrictions, words);
            Node node = binder.bind(query, setting.boost, scope.defaultOperator());
            most = Math.max(most, binder.words());
            if (node != null) {
                mergeInto(shapes, node);
                onlyKeywords &= group.analyzer().isKeyword();
            } else {
                dropped = true;
                stopped |= binder.metStopWord();
            }
        }
        words = Math.max(words + 1, most);
        Limits.checkQueryWords(words, 0);
        shapes.forEach(Binder::checkPositions);
        // A keyword field makes a term even of a lone dash.
        return dispensableIf(stopped || (dropped && onlyKeywords), WordBinder.join(Operator.OR, shapes));
    }

    private @Nullable Node dispensableIf(boolean condition, @Nullable Node node) {
        if (condition && node != null) {
            dispensable.add(node);
        }
        return node;
    }

    private static void mergeInto(List<Node> shapes, Node node) {
        for (int i = 0; i < shapes.size(); i++) {
            Node merged = merge(shapes.get(i), node);
            if (merged != null) {
                shapes.set(i, merged);
                return;
            }
        }
        shapes.add(node);
    }

    /** Returns one tree whose words have the targets of both, or null if the two differ in shape. */
    private static @Nullable Node merge(Node a, Node b) {
        if (a instanceof Node.Word x && b instanceof Node.Word y && x.boost() == y.boost()) {
            return new Node.Word(
                    Stream.concat(x.targets().stream(), y.targets().stream()).toList(), x.boost(), x.restrictions());
        }
        List<Node> left = a.children();
        List<Node> right = b.children();
        List<Node> children = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Node child = left.size() == right.size() ? merge(left.get(i), right.get(i)) : null;
            if (child == null) {
                return null;
            }
            children.add(child);
        }
        if (a instanceof Node.Phrase x
                && b instanceof Node.Phrase y
                && x.distances().equals(y.distances())) {
            return new Node.Phrase(children, x.distances());
        } else if (a instanceof Node.Anchored x
                && b instanceof Node.Anchored y
                && x.start() == y.start()
                && x.end() == y.end()) {
            return new Node.Anchored(children.get(0), x.start(), x.end());
        } else if (a instanceof Node.And && b instanceof Node.And) {
            return Node.And.of(children);
        }
        return a instanceof Node.Or && b instanceof Node.Or ? new Node.Or(children, 1) : null;
    }

    private static void checkPositions(Node node) {
        if (node instanceof Node.Positional) {
            requirePositions(node);
        } else {
            node.children().forEach(Binder::checkPositions);
        }
    }

    private static void requirePositions(Node node) {
        if (node instanceof Node.Word word) {
            for (Target target : word.targets()) {
                if (!target.fields().withoutPositions().isEmpty()) {
                    throw new QueryException("phrases, anchors, ~ and > need word positions, and the field "
                            + Names.quote(Collections.min(target.fields().withoutPositions()))
                            + " holds none; search another field, or index its text again with positions");
                }
            }
        }
        for (Node child : node.children()) {
            if (!(child instanceof Node.Positional)) { // That one was checked when it was made.
                requirePositions(child);
            }
        }
    }
}
