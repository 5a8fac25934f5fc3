package dev.davit.internal.memory;

import dev.davit.analysis.Token;
import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Search;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentBoost;
import dev.davit.internal.match.DocumentMatch;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.ScoreFormula;
import dev.davit.internal.match.Spans;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermHit;
import dev.davit.internal.match.TermPattern;
import dev.davit.schema.DocumentType;
import dev.davit.schema.Schema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up every word, and applies the semantics to every document that could match. */
final class MemorySearch implements Search {
    private final MemoryView view;
    private final Node query;
    private final List<Node.And.Clause> filters;
    private final Schema schema;
    private final Map<String, DocumentBoost> boosts;
    private final Map<Node.Word, Map<Integer, List<Found>>> foundByWord = new ConcurrentHashMap<>();

    /** A posting that a word matches. */
    private record Found(PackedDocument.Field field, int term, int documentFrequency, double boost) {}

    MemorySearch(MemoryView view, Node query, List<Node.And.Clause> filters, Schema schema) {
        this.view = view;
        this.query = query;
        this.filters = filters;
        this.schema = schema;
        boolean boosted = schema.types().values().stream().anyMatch(type -> !type.equals(DocumentType.UNBOOSTED));
        this.boosts = boosted ? view.ranges().boosts(schema) : Map.of();
    }

    @Override
    public Search filtered(List<Node.And.Clause> clauses) {
        return new MemorySearch(view, query, clauses, schema);
    }

    @Override
    public List<Ranked> page(int offset, int limit, Deadline deadline) {
        List<Ranked> hits = new ArrayList<>();
        forEach(
                (document, score) -> hits.add(
                        new Ranked(document, view.table.row(document).document.key(), score)),
                deadline);
        return hits.stream()
                .sorted(Comparator.comparingDouble(Ranked::score).reversed())
                .skip(offset)
                .limit(limit)
                .toList();
    }

    @Override
    public int count(Deadline deadline) {
        return matching(Node.And.filtered(query, filters), null, deadline).cardinality();
    }

    @Override
    public void forEach(Visitor visitor, Deadline deadline) {
        candidates(query, deadline).stream().forEach(document -> {
            DocumentMatch match = match(query, document, false, deadline);
            if (match != null
                    && filters.stream()
                            .allMatch(filter ->
                                    (match(filter.node(), document, false, deadline) == null) == filter.excluded())) {
                visitor.visit(document, match.score() * boost(document));
            }
        });
    }

    @Override
    public Map<Integer, Description> describe(int[] documents, Deadline deadline) {
        Map<Integer, Description> descriptions = new HashMap<>();
        for (int document : documents) {
            DocumentMatch match = match(query, document, true, deadline);
            if (match != null) {
                descriptions.put(document, new Description(match, boost(document)));
            }
        }
        return descriptions;
    }

    @Override
    public BitSet matching(Node part, @Nullable BitSet within, Deadline deadline) {
        BitSet matching = new BitSet();
        candidates(part, deadline).stream()
                .filter(document ->
                        (within == null || within.get(document)) && match(part, document, false, deadline) != null)
                .forEach(matching::set);
        return matching;
    }

    @Override
    public Optional<String> backendQuery(Deadline deadline) {
        return Optional.empty();
    }

    /** Returns every document that matches, and perhaps more. */
    private BitSet candidates(Node node, Deadline deadline) {
        BitSet documents = new BitSet();
        if (node instanceof Node.Word word) {
            found(word, deadline).keySet().forEach(documents::set);
        } else if (node instanceof Node.Filter || (node instanceof Node.Or or && or.minimum() == 0)) {
            view.table.rowsAt(view.commit).forEach(row -> documents.set(row.number));
        } else if (node instanceof Node.Or) {
            node.children().forEach(child -> documents.or(candidates(child, deadline)));
        } else {
            List<Node> required = node instanceof Node.And and ? and.required() : node.children();
            documents.or(candidates(required.get(0), deadline));
            required.subList(1, required.size()).forEach(child -> documents.and(candidates(child, deadline)));
        }
        return documents;
    }

    private @Nullable DocumentMatch match(Node node, int document, boolean locations, Deadline deadline) {
        deadline.check();
        return DocumentMatch.of(
                node,
                word -> {
                    List<Found> found = found(word, deadline).get(document);
                    return found == null
                            ? List.of()
                            : found.stream().map(each -> hit(each, locations)).toList();
                },
                filter -> {
                    PackedDocument packed = view.table.row(document).document;
                    return filter.condition().test(packed.key(), packed.values());
                });
    }

    private TermHit hit(Found found, boolean locations) {
        PackedDocument.Field field = found.field;
        List<Token> occurrences = field.occurrences(found.term);
        Spans.Builder spans = new Spans.Builder(occurrences.size());
        for (Token token : occurrences) {
            if (locations) {
                spans.add(token.index(), token.lastIndex(), token.start(), token.length());
            } else {
                spans.add(token.index(), token.lastIndex());
            }
        }
        double score = ScoreFormula.of(
                        schema.scoring(),
                        view.size(),
                        found.documentFrequency,
                        view.totalLength(field.name),
                        found.boost)
                .score(occurrences.size(), field.length);
        return new TermHit(
                field.name,
                field.terms[found.term],
                found.documentFrequency,
                found.boost,
                field.length,
                field.lastIndex,
                score,
                spans.build());
    }

    private Map<Integer, List<Found>> found(Node.Word word, Deadline deadline) {
        return foundByWord.computeIfAbsent(word, unused -> {
            Map<Integer, List<Found>> byDocument = new HashMap<>();
            for (Target target : word.targets()) {
                terms(target, deadline)
                        .forEach((term, weight) -> collect(term, target.fields(), weight * word.boost(), byDocument));
            }
            return byDocument;
        });
    }

    private void collect(String term, FieldGroup fields, double boost, Map<Integer, List<Found>> byDocument) {
        int documentFrequency = view.documentFrequency(term);
        view.table.terms.postings(term, view.commit).forEach(posting -> {
            PackedDocument.Field field = posting.row.document.fields().get(posting.field);
            Double fieldBoost = fields.boosts().get(field.name);
            if (fieldBoost != null) {
                byDocument
                        .computeIfAbsent(posting.row.number, unused -> new ArrayList<>(2))
                        .add(new Found(field, posting.term, documentFrequency, boost * fieldBoost));
            }
        });
    }

    /** Returns the terms that a target matches, each with its weight. */
    private Map<String, Double> terms(Target target, Deadline deadline) {
        Map<String, Double> terms = matches(view.table.terms, target.pattern(), deadline);
        if (target.seesWrittenForms()) {
            Set<String> written =
                    matches(view.table.writtenForms, target.pattern(), deadline).keySet();
            written.removeIf(form -> view.table
                    .writtenForms
                    .postings(form, view.commit)
                    .findAny()
                    .isEmpty());
            target.furtherTerms(written).forEach(stem -> terms.put(stem, 1.0));
        }
        return terms;
    }

    static Map<String, Double> matches(Table.Dictionary dictionary, TermPattern pattern, Deadline deadline) {
        String prefix = pattern.prefix();
        Map<String, Double> matches = new LinkedHashMap<>();
        Stream<String> candidates = pattern instanceof TermPattern.Exact
                ? Stream.of(prefix)
                : dictionary.from(prefix).takeWhile(term -> term.startsWith(prefix));
        candidates.forEach(term -> {
            deadline.check();
            double weight = pattern.weight(term);
            if (weight > 0) {
                matches.put(term, weight);
            }
        });
        return matches;
    }

    private double boost(int document) {
        BoostValues values = view.table.row(document).document.boostValues();
        return boosts.getOrDefault(values.type(), DocumentBoost.NONE).of(values.freshness(), values.magnitude());
    }
}
