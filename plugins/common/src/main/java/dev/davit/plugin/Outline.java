package dev.davit.plugin;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/** The fields that a query reads, and its clauses as Lucene counts them. */
final class Outline extends QueryVisitor {
    private final Set<String> fields = new LinkedHashSet<>();
    private int clauses;

    private Outline() {}

    static Outline of(Query query) {
        Outline outline = new Outline();
        query.visit(outline);
        return outline;
    }

    Set<String> fields() {
        return fields;
    }

    int clauses() {
        return clauses;
    }

    @Override
    public boolean acceptField(String field) {
        fields.add(field);
        return true;
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
        return this;
    }

    @Override
    public void visitLeaf(Query query) {
        clauses++;
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
        clauses++;
    }

    @Override
    public void consumeTermsMatching(Query query, String field, Supplier<ByteRunAutomaton> automaton) {
        clauses++;
    }
}
