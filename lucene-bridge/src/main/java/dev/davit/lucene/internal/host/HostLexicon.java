package dev.davit.lucene.internal.host;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import dev.davit.internal.match.WildcardPattern;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.FieldTerm;
import dev.davit.lucene.internal.query.Lexicon;
import dev.davit.lucene.internal.query.TermWalk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReaderContext;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;

/** Finds terms in each field's own dictionary, with Lucene's statistics, which the searcher may then replace. */
final class HostLexicon implements Lexicon {
    private final IndexReaderContext reader;
    private final HostSettings settings;

    /** A word has a target for each field, and an automaton is costly to build. */
    private final Map<TermPattern, TermWalk> walks = new HashMap<>();

    HostLexicon(IndexReaderContext reader, HostSettings settings) {
        this.reader = reader;
        this.settings = settings;
    }

    /** Returns, with their weights, the terms that a thesaurus would have indexed also as one that the pattern matches. */
    static Map<String, Double> relatedTerms(Target target) {
        Map<String, Double> related = new TreeMap<>();
        if (!(target.pattern() instanceof TermPattern.Exact)) { // The binder has given an exact word its alternatives.
            target.fields().alternatives().forEach((row, others) -> {
                double weight = row.size() == 1 ? target.pattern().weight(row.get(0)) : 0;
                others.stream()
                        .filter(other -> weight > 0 && other.size() == 1)
                        .forEach(other -> related.merge(other.get(0), weight, Math::max));
            });
        }
        return related;
    }

    @Override
    public List<FieldTerm> find(Target target, Budget budget) throws IOException {
        TermWalk walk = walks.computeIfAbsent(target.pattern(), TermWalk::new);
        Map<String, Double> further = relatedTerms(target);
        if (settings.writtenForms() != null && target.pattern() instanceof WildcardPattern) {
            for (String written : liveTerms(settings.writtenForms(), walk, budget)) {
                target.fields().analyzer().tokens(written).forEach(token -> further.put(token.term(), 1.0));
            }
        }
        further.keySet().removeIf(term -> term.isEmpty() || target.pattern().weight(term) > 0);

        List<FieldTerm> terms = new ArrayList<>();
        for (Map.Entry<String, Double> field : target.fields().boosts().entrySet()) {
            Map<BytesRef, FieldTerm> found = new TreeMap<>();
            collect(walk, field.getKey(), field.getValue(), found, budget);
            for (Map.Entry<String, Double> term : further.entrySet()) {
                TermWalk exact = new TermWalk(new TermPattern.Exact(term.getKey()));
                collect(exact, field.getKey(), field.getValue() * term.getValue(), found, budget);
            }
            terms.addAll(found.values());
        }
        return terms;
    }

    private void collect(TermWalk walk, String field, double boost, Map<BytesRef, FieldTerm> found, Budget budget)
            throws IOException {
        for (LeafReaderContext segment : reader.leaves()) {
            walk.forEach(segment.reader().terms(field), budget, (at, weight) -> {
                FieldTerm term = found.get(at.term());
                if (term == null) {
                    budget.charge(1);
                    term = new FieldTerm(new Term(field, at.term()), boost * weight, reader);
                    found.put(term.term().bytes(), term);
                    requireRoom(found.size(), field);
                }
                term.foundAt(segment, at);
                term.addStatistics(at.docFreq(), at.totalTermFreq());
            });
        }
    }

    private void requireRoom(int terms, String field) {
        if (terms > settings.maxTermsPerWord()) {
            throw new QueryException("a wildcard or fuzzy word matches more than " + settings.maxTermsPerWord()
                    + " terms in the field " + Names.quote(field) + "; make it narrower");
        }
    }

    private Set<String> liveTerms(String field, TermWalk walk, Budget budget) throws IOException {
        Set<String> terms = new HashSet<>();
        for (LeafReaderContext segment : reader.leaves()) {
            Bits live = segment.reader().getLiveDocs();
            walk.forEach(segment.reader().terms(field), budget, (at, weight) -> {
                if (live == null || hasAny(at.postings(null, PostingsEnum.NONE), live)) {
                    budget.charge(terms.add(at.term().utf8ToString()) ? 1 : 0);
                }
            });
        }
        return terms;
    }

    private static boolean hasAny(PostingsEnum documents, Bits live) throws IOException {
        while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            if (live.get(documents.docID())) {
                return true;
            }
        }
        return false;
    }
}
