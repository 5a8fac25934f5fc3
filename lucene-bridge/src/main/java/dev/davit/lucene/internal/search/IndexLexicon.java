package dev.davit.lucene.internal.search;

import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.FieldTerm;
import dev.davit.lucene.internal.query.Lexicon;
import dev.davit.lucene.internal.query.TermWalk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/** Finds terms in a Davit index: first in the dictionary of all fields, which also gives their n, then in each field. */
final class IndexLexicon implements Lexicon {
    private final LuceneView view;

    /** A matching term, in the fields where it has been seen so far. */
    private static final class Found {
        final BytesRef bytes;
        final double weight;
        final List<FieldTerm> fields = new ArrayList<>(2);
        int liveDocuments;

        Found(BytesRef bytes, double weight) {
            this.bytes = bytes;
            this.weight = weight;
        }
    }

    IndexLexicon(LuceneView view) {
        this.view = view;
    }

    @Override
    public List<FieldTerm> find(Target target, Budget budget) throws IOException {
        TermWalk walk = new TermWalk(target.pattern());
        List<TermWalk> walks = new ArrayList<>(List.of(walk));
        if (target.seesWrittenForms()) {
            target.furtherTerms(writtenForms(walk, budget))
                    .forEach(stem -> walks.add(new TermWalk(new TermPattern.Exact(stem))));
        }
        Map<BytesRef, Found> found = new LinkedHashMap<>();
        for (LiveSegment segment : view.segments()) {
            SegmentLookup lookup = new SegmentLookup(segment, target.fields().boosts(), found, budget);
            for (TermWalk each : walks) {
                segment.forEachTerm(each, budget, lookup::add);
            }
        }
        List<FieldTerm> terms = new ArrayList<>();
        for (Found term : found.values()) {
            for (FieldTerm inField : term.liveDocuments == 0 ? List.<FieldTerm>of() : term.fields) {
                inField.addStatistics(term.liveDocuments, term.liveDocuments);
                terms.add(inField);
            }
        }
        return terms;
    }

    private Set<String> writtenForms(TermWalk walk, Budget budget) throws IOException {
        Set<String> forms = new HashSet<>();
        for (LiveSegment segment : view.segments()) {
            segment.forEachWrittenForm(walk, budget, (term, weight) -> {
                if (segment.isLive(term)) {
                    forms.add(term.term().utf8ToString());
                }
            });
        }
        return forms;
    }

    /** Looks one segment's matching terms up in the wanted fields. They come in order, which makes each seek short. */
    private final class SegmentLookup {
        private final LiveSegment segment;
        private final LiveSegment.Counter counter;
        private final Map<String, Double> boosts;
        private final Map<BytesRef, Found> found;
        private final Budget budget;
        private final boolean usesRoutes;
        private final Map<String, TermsEnum> dictionaries = new HashMap<>();

        SegmentLookup(LiveSegment segment, Map<String, Double> boosts, Map<BytesRef, Found> found, Budget budget) {
            this.segment = segment;
            this.counter = segment.counter();
            this.boosts = boosts;
            this.found = found;
            this.budget = budget;
            this.usesRoutes = boosts.size() > Layout.DIRECT_FIELDS;
        }

        void add(TermsEnum inAllFields, double weight) throws IOException {

            Found term =
                    found.computeIfAbsent(BytesRef.deepCopyOf(inAllFields.term()), bytes -> new Found(bytes, weight));
            term.liveDocuments += counter.liveDocuments(inAllFields);
            int knownFields = term.fields.size();
            Map<String, FieldTerm> earlier = knownFields == 0 ? Map.of() : new HashMap<>();
            for (int i = 0; i < knownFields; i++) {
                earlier.put(term.fields.get(i).term().field(), term.fields.get(i));
            }
            for (String field : usesRoutes ? routedFields(term.bytes) : boosts.keySet()) {
                Double boost = boosts.get(field);
                TermsEnum dictionary = boost == null ? TermsEnum.EMPTY : dictionary(field);
                if (boost != null && dictionary.seekExact(term.bytes)) {
                    FieldTerm inField = earlier.get(field);
                    if (inField == null) {
                        budget.charge(1);
                        inField = new FieldTerm(
                                new Term(field, term.bytes),
                                term.weight * boost,
                                view.reader().getContext());
                        term.fields.add(inField);
                    }
                    inField.foundAt(segment.context(), dictionary);
                }
            }
        }

        /** Returns the fields that may have a term: the direct ones, and those that a route names. */
        private List<String> routedFields(BytesRef term) throws IOException {
            List<String> fields = new ArrayList<>(view.commit().directFields());
            BytesRefBuilder prefix = new BytesRefBuilder();
            prefix.copyBytes(term);
            prefix.append(Layout.ROUTE_SEPARATOR);
            TermsEnum routes = dictionary(Layout.ROUTES);
            BytesRef route = routes.seekCeil(prefix.get()) == TermsEnum.SeekStatus.END ? null : routes.term();
            for (; route != null && StringHelper.startsWith(route, prefix.get()); route = routes.next()) {
                fields.add(new String(
                        route.bytes,
                        route.offset + prefix.length(),
                        route.length - prefix.length(),
                        StandardCharsets.UTF_8));
            }
            return fields;
        }

        private TermsEnum dictionary(String field) throws IOException {
            TermsEnum terms = dictionaries.get(field);
            if (terms == null) {
                terms = Terms.getTerms(segment.reader(), field).iterator();
                dictionaries.put(field, terms);
            }
            return terms;
        }
    }
}
