package dev.davit.lucene.internal.query;

import dev.davit.internal.match.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;

/**
 * Turns an analysed query into Lucene queries for one searcher. Words, AND, OR and AND NOT become Lucene's own term and
 * Boolean queries, which have the tuned scorers; only what those cannot express gets a query of ours. Use it once.
 */
public final class Translator {
    /** A word with more terms than this is read term by term, and not through one scorer for each. */
    private static final int MAX_TERM_CLAUSES = 16;

    private final IndexSearcher searcher;
    private final WordTerms words;
    private final TokenLayout layout;
    private final Budget budget;

    /** Creates a translator. The terms must be those of the searcher's reader. */
    public Translator(IndexSearcher searcher, WordTerms words, TokenLayout layout) {
        this(searcher, words, layout, new Budget(searcher));
    }

    /** Creates a translator that spends from the given budget. */
    public Translator(IndexSearcher searcher, WordTerms words, TokenLayout layout, Budget budget) {
        this.searcher = searcher;
        this.words = words;
        this.layout = layout;
        this.budget = budget;
    }

    /** Returns a query that needs no rewriting. */
    public Query translate(Node node) throws IOException {
        if (node instanceof Node.And and) {
            return and(and);
        } else if (node instanceof Node.Or or && or.minimum() > 1) {
            return atLeast(or);
        } else if (node instanceof Node.Positional) {
            return positional(node);
        } else if (node instanceof Node.Filter filter) {
            return new BoostQuery(new ConstantScoreQuery(FilterMatches.query(filter, layout, searcher)), 0);
        }
        List<Query> options = options(node);
        return node instanceof Node.Or or && or.minimum() == 0
                ? bool(List.of(everything()), options, List.of())
                : combine(options, Occur.SHOULD);
    }

    /** Returns a query that needs no rewriting, under filters that do not score. */
    public Query translate(Node node, List<Node.And.Clause> filters) throws IOException {
        if (filters.isEmpty()) {
            return translate(node);
        }
        List<Query> required = new ArrayList<>();
        List<Query> excluded = new ArrayList<>();
        for (Node.And.Clause clause : filters) {
            Query query = clause.node() instanceof Node.Filter filter
                    ? FilterMatches.query(filter, layout, searcher)
                    : translate(clause.node());
            (clause.excluded() ? excluded : required).add(query);
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder().add(translate(node), Occur.MUST);
        if (!required.isEmpty()) {
            query.add(combine(required, Occur.FILTER), Occur.FILTER);
        }
        if (!excluded.isEmpty()) {
            query.add(combine(excluded, Occur.SHOULD), Occur.MUST_NOT);
        }
        return query.build();
    }

    /** Prepares to describe what a query matches in given documents, with scores and locations. */
    public DocumentMatcher matcher(Node node) throws IOException {
        return new DocumentMatcher(node, words.under(node, budget), layout, searcher, ScoreMode.COMPLETE, 1);
    }

    private Query and(Node.And and) throws IOException {
        List<Query> required = new ArrayList<>();
        List<Query> optional = new ArrayList<>();
        List<Query> excluded = new ArrayList<>();
        boolean onlyExcludes = and.required().size() == 1;
        for (Node.And.Clause clause : and.clauses()) {
            if (clause.excluded()) {
                addOptions(clause.node(), excluded);
            } else if (onlyExcludes) {
                // Given a required clause, Lucene restarts its scorer at every excluded document. Given optional ones
                // alone, it consults the excluded side only for the documents that could reach the top.
                addOptions(clause.node(), optional);

            } else if (clause.node() instanceof Node.Or or && or.minimum() == 0) {
                optional.addAll(options(or));
            } else {
                required.add(translate(clause.node()));
            }
        }
        return bool(required.isEmpty() && !onlyExcludes ? List.of(everything()) : required, optional, excluded);
    }

    private Query atLeast(Node.Or or) throws IOException {
        if (or.children().size() > IndexSearcher.getMaxClauseCount()) {
            return positional(or); // A count cannot be split over nested Boolean queries.
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder().setMinimumNumberShouldMatch(or.minimum());
        for (Node child : or.children()) {
            query.add(translate(child), Occur.SHOULD);
        }
        return query.build();
    }

    /** Returns the clauses of a word or an OR, flat, so that Lucene can rank them all against each other. */
    private List<Query> options(Node wordOrUnion) throws IOException {
        if (wordOrUnion instanceof Node.Word word) {
            return clauses(words.of(word, budget));
        }
        List<Query> options = new ArrayList<>();
        for (Node child : wordOrUnion.children()) {
            addOptions(child, options);
        }
        return options;
    }

    private void addOptions(Node node, List<Query> options) throws IOException {
        boolean flattens = node instanceof Node.Word || (node instanceof Node.Or or && or.minimum() == 1);
        options.addAll(flattens ? options(node) : List.of(translate(node)));
    }

    private List<Query> clauses(List<FieldTerm> terms) {
        if (terms.size() > MAX_TERM_CLAUSES) {
            return List.of(new TermSumQuery(terms));
        }
        List<Query> clauses = new ArrayList<>(terms.size());
        for (FieldTerm term : terms) {
            clauses.add(term.toQuery(searcher.getTopReaderContext()));
        }
        return clauses;
    }

    private Query positional(Node node) throws IOException {
        Map<Node.Word, List<FieldTerm>> terms = words.under(node, budget);
        return new PositionalQuery(
                node, terms, layout, ProximityScorer.fits(node, terms) ? null : candidates(node, terms));
    }

    /** Returns a query for the documents that have the words that a node needs, wherever they stand. */
    private Query candidates(Node node, Map<Node.Word, List<FieldTerm>> terms) throws IOException {
        if (node instanceof Node.Word word) {
            return combine(clauses(Objects.requireNonNull(terms.get(word))), Occur.SHOULD);
        } else if (node instanceof Node.Or or && or.minimum() == 0) {
            return everything();
        } else if (node instanceof Node.Filter) {
            return translate(node);
        }
        List<Query> parts = new ArrayList<>();
        for (Node child : new LinkedHashSet<>(node instanceof Node.And and ? and.required() : node.children())) {
            parts.add(candidates(child, terms));
        }
        return combine(parts, node instanceof Node.Or ? Occur.SHOULD : Occur.MUST);
    }

    private static Query everything() {
        return new BoostQuery(new MatchAllDocsQuery(), 0);
    }

    private static Query bool(List<Query> required, List<Query> optional, List<Query> excluded) {
        if (optional.isEmpty() && excluded.isEmpty()) {
            return combine(required, Occur.MUST);
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        int room = Math.max(1, IndexSearcher.getMaxClauseCount() / 3);
        within(room, required, Occur.MUST).forEach(clause -> query.add(clause, Occur.MUST));
        within(room, optional, Occur.SHOULD).forEach(clause -> query.add(clause, Occur.SHOULD));
        within(room, excluded, Occur.SHOULD).forEach(clause -> query.add(clause, Occur.MUST_NOT));
        return query.build();
    }

    private static Query combine(List<Query> clauses, Occur occur) {
        if (clauses.size() < 2) {
            return clauses.isEmpty() ? new MatchNoDocsQuery("no such term") : clauses.get(0);
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        within(IndexSearcher.getMaxClauseCount(), clauses, occur).forEach(clause -> query.add(clause, occur));
        return query.build();
    }

    /** Nests clauses until there are few enough. Lucene's limit is global, and is not ours to raise. */
    private static List<Query> within(int room, List<Query> clauses, Occur occur) {
        if (clauses.size() <= room) {
            return clauses;
        }
        int size = Math.max(2, IndexSearcher.getMaxClauseCount());
        List<Query> nested = new ArrayList<>();
        for (int from = 0; from < clauses.size(); from += size) {
            BooleanQuery.Builder group = new BooleanQuery.Builder();
            clauses.subList(from, Math.min(clauses.size(), from + size)).forEach(clause -> group.add(clause, occur));
            nested.add(group.build());
        }
        return within(room, nested, occur);
    }
}
