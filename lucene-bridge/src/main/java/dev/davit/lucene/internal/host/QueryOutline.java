package dev.davit.lucene.internal.host;

import dev.davit.error.QueryException;
import dev.davit.internal.bind.Binder;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import dev.davit.lucene.internal.query.TermAutomata;
import dev.davit.lucene.internal.version.Automatons;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/**
 * What can be said of a query before there is a reader, for a {@link QueryVisitor}.
 *
 * <p>Highlighters drop the tokens that a visit does not report, so it may report too much but never too little; where it
 * cannot know, it reports an opaque leaf. Lucene counts each report against its limit of clauses.
 */
public final class QueryOutline {
    /** An automaton is reported for one field at a time. Past this many, one leaf keeps the count of clauses low. */
    private static final int MAX_FIELDS_PER_PATTERN = 8;

    private final Node node;
    private final boolean fieldsKnown;
    private final HostSettings settings;

    /**
     * Analyses a query.
     *
     * @throws QueryException for an unknown field or a passed limit
     */
    public QueryOutline(dev.davit.query.Query query, HostFields fields) {
        HostScope scope = new HostScope(fields, List.of());
        this.node = Binder.bind(query, scope);
        this.fieldsKnown = !scope.usedPattern();
        this.settings = fields.settings();
    }

    /** Reports the words as parts of a Lucene query. */
    public void visit(Query query, QueryVisitor visitor) {
        if (!fieldsKnown || excludesInside(node)) {
            visitor.visitLeaf(query);
        }
        visit(node, query, visitor);
    }

    /** Highlighters drop excluded words too. That is harmless only for those that no hit can have. */
    private static boolean excludesInside(Node part) {
        return part instanceof Node.And and
                ? and.clauses().stream()
                        .anyMatch(clause -> clause.excluded() ? excludes(clause.node()) : excludesInside(clause.node()))
                : excludes(part);
    }

    private static boolean excludes(Node part) {
        return (part instanceof Node.And and && and.clauses().stream().anyMatch(Node.And.Clause::excluded))
                || part.children().stream().anyMatch(QueryOutline::excludes);
    }

    private void visit(Node part, Query query, QueryVisitor visitor) {
        if (part instanceof Node.Word word) {
            visitWord(word, query, visitor);
        } else if (part instanceof Node.And and) {
            QueryVisitor required = visitor.getSubVisitor(Occur.MUST, query);
            for (Node.And.Clause clause : and.clauses()) {
                visit(
                        clause.node(),
                        query,
                        clause.excluded() ? visitor.getSubVisitor(Occur.MUST_NOT, query) : required);
            }
        } else if (part instanceof Node.Positional || (part instanceof Node.Or or && or.minimum() > 0)) {
            QueryVisitor inner = visitor.getSubVisitor(part instanceof Node.Or ? Occur.SHOULD : Occur.MUST, query);
            part.children().forEach(child -> visit(child, query, inner));
        } else { // It can match a document that has none of its words.
            QueryVisitor inner = visitor.getSubVisitor(Occur.SHOULD, query);
            inner.visitLeaf(new MatchAllDocsQuery());
            part.children().forEach(child -> visit(child, query, inner));
        }
    }

    private void visitWord(Node.Word word, Query query, QueryVisitor visitor) {
        List<Term> terms = new ArrayList<>();
        Map<String, TermPattern> patterns = new LinkedHashMap<>();
        for (Target target : word.targets()) {
            for (String field : target.fields().boosts().keySet()) {
                if (!visitor.acceptField(field)) {
                    continue;
                }
                if (target.pattern() instanceof TermPattern.Exact exact) {
                    terms.add(new Term(field, exact.term()));
                } else {
                    patterns.put(field, target.pattern());
                    HostLexicon.relatedTerms(target).keySet().forEach(term -> terms.add(new Term(field, term)));
                }
            }
        }
        QueryVisitor any = visitor.getSubVisitor(Occur.SHOULD, query);
        if (!terms.isEmpty()) {
            any.consumeTerms(query, terms.toArray(Term[]::new));
        }
        if (patterns.size() > MAX_FIELDS_PER_PATTERN || settings.seesWrittenForms(word)) {
            any.visitLeaf(query);
        } else {
            patterns.forEach((field, pattern) -> any.consumeTermsMatching(query, field, () -> automaton(pattern)));
        }
    }

    /** Where no close automaton is worth building, the prefix is all that is known. */
    private static ByteRunAutomaton automaton(TermPattern pattern) {
        Automaton covering = TermAutomata.covering(pattern);
        return Automatons.runnable(
                covering != null ? covering : PrefixQuery.toAutomaton(new BytesRef(pattern.prefix())));
    }
}
