package dev.davit.internal.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a part of a query matches in one document, field by field. */
public record DocumentMatch(Map<String, InField> fields) {
    /** The terms that score in a field, of which there is at least one, and the spans that are left there. */
    public record InField(List<TermHit> terms, Spans spans) {
        /** Returns the field's score, without the document's boost. */
        public double score() {
            double sum = 0;
            for (TermHit term : terms) {
                sum += term.score();
            }
            return sum;
        }
    }

    /**
     * Applies the semantics to one document, the plain way.
     *
     * @param hitsOfWord gives the document's terms that a word matches
     * @param passes tells whether the document passes a filter
     * @return null if the document does not match
     */
    public static @Nullable DocumentMatch of(
            Node node, Function<Node.Word, List<TermHit>> hitsOfWord, Predicate<Node.Filter> passes) {
        if (node instanceof Node.Filter filter) {
            return passes.test(filter) ? new DocumentMatch(Map.of()) : null;
        }
        if (node instanceof Node.Word word) {
            List<TermHit> hits = hitsOfWord.apply(word);
            return hits.isEmpty()
                    ? null
                    : sum(hits.stream().map(DocumentMatch::ofTerm).toList());
        }
        List<DocumentMatch> matched = new ArrayList<>();
        if (node instanceof Node.And and) {
            for (Node.And.Clause clause : and.clauses()) {
                DocumentMatch match = of(clause.node(), hitsOfWord, passes);
                if ((match != null) == clause.excluded()) {
                    return null;
                } else if (match != null) {
                    matched.add(match);
                }
            }
            return sum(matched);
        }
        for (Node child : node.children()) {
            DocumentMatch match = of(child, hitsOfWord, passes);
            if (match != null) {
                matched.add(match);
            } else if (node instanceof Node.Positional) {
                return null;
            }
        }
        if (node instanceof Node.Or or) {
            return matched.size() >= or.minimum() ? sum(matched) : null;
        }
        return positional((Node.Positional) node, matched);
    }

    /** Returns the sum of the fields' scores, without the document's boost. */
    public double score() {
        double sum = 0;
        for (InField field : fields.values()) {
            sum += field.score();
        }
        return sum;
    }

    private static DocumentMatch ofTerm(TermHit hit) {
        return new DocumentMatch(Map.of(hit.field(), new InField(List.of(hit), hit.spans())));
    }

    private static DocumentMatch sum(List<DocumentMatch> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Map<String, List<InField>> byField = new LinkedHashMap<>();
        parts.forEach(part -> part.fields.forEach((name, field) ->
                byField.computeIfAbsent(name, unused -> new ArrayList<>()).add(field)));
        Map<String, InField> fields = new LinkedHashMap<>();
        byField.forEach((name, all) -> fields.put(
                name,
                new InField(
                        termsOf(all),
                        Spans.union(all.stream().map(InField::spans).toList()))));
        return new DocumentMatch(fields);
    }

    private static @Nullable DocumentMatch positional(Node.Positional node, List<DocumentMatch> operands) {
        Map<String, InField> fields = new LinkedHashMap<>();
        for (String name : operands.get(0).fields.keySet()) {
            List<InField> sides = operands.stream()
                    .map(operand -> operand.fields.get(name))
                    .filter(Objects::nonNull)
                    .toList();
            if (sides.size() == operands.size()) {
                Spans spans = node.combine(
                        side -> sides.get(side).spans, sides.get(0).terms.get(0).lastIndex());
                if (!spans.isEmpty()) {
                    fields.put(name, new InField(termsOf(sides), spans));
                }
            }
        }
        return fields.isEmpty() ? null : new DocumentMatch(fields);
    }

    private static List<TermHit> termsOf(List<InField> fields) {
        List<TermHit> terms = new ArrayList<>();
        fields.forEach(field -> terms.addAll(field.terms));
        return terms;
    }
}
