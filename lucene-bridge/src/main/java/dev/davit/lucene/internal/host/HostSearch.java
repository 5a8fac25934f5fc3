package dev.davit.lucene.internal.host;

import dev.davit.error.QueryException;
import dev.davit.internal.bind.Binder;
import dev.davit.internal.match.FieldGroup;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import dev.davit.internal.match.TermPattern;
import dev.davit.internal.plan.PlanSource;
import dev.davit.internal.plan.Planner;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.FilteredMatches;
import dev.davit.lucene.internal.query.TokenLayout;
import dev.davit.lucene.internal.query.Translator;
import dev.davit.lucene.internal.query.WordTerms;
import dev.davit.result.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.FilterWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** One query on one searcher of a host. Use it on one thread. */
public final class HostSearch {
    private final IndexSearcher searcher;
    private final HostScope scope;
    private final Node node;
    private final WordTerms words;
    private final TokenLayout layout;
    private final HostSettings settings;

    /**
     * Binds a query to the fields that the searcher's index has.
     *
     * @throws QueryException if a field cannot support what the query asks of it
     */
    public HostSearch(dev.davit.query.Query query, HostFields fields, IndexSearcher searcher) throws IOException {
        this.searcher = searcher;
        this.settings = fields.settings();
        this.scope = new HostScope(fields, searcher.getIndexReader().leaves());
        this.node = Binder.bind(query, scope);
        this.words = new WordTerms(new HostLexicon(searcher.getTopReaderContext(), settings));
        this.layout = HostLayout.of(node, settings.analyzer(), searcher.getIndexReader());
    }

    /** Returns the weight of the query in Lucene's terms. */
    public Weight weight(ScoreMode mode, float boost) throws IOException {
        if (mode.needsScores()) {
            askForFieldStatistics();
        }
        Weight weight = translate(node).createWeight(searcher, mode, boost);
        if (mode.needsScores() || !settings.seesWrittenForms(node)) {
            return weight;
        }
        // A word written in a new segment can add a stem, and so hits in the old ones.
        return new FilterWeight(weight) {
            @Override
            public boolean isCacheable(LeafReaderContext segment) {
                return false;
            }
        };
    }

    /** Runs the query step by step. */
    public Plan plan() throws IOException {
        try {
            return Planner.run(node, new Steps(), Optional.of(translate(node).toString()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A distributed engine adds up what each shard's searcher was asked, so a shard that lacks the words must ask too. */
    private void askForFieldStatistics() throws IOException {
        Set<String> fields = new HashSet<>();
        for (Node.Word word : node.words()) {
            word.targets()
                    .forEach(target -> fields.addAll(target.fields().boosts().keySet()));
        }
        for (String field : fields) {
            searcher.collectionStatistics(field);
        }
    }

    private Query translate(Node part) throws IOException {
        return new Translator(searcher, words, layout, new Budget(searcher, settings.maxTerms())).translate(part);
    }

    private final class Steps implements PlanSource {
        private final Map<Target, Double> shares = new HashMap<>();

        @Override
        public BitSet matching(Node part, @Nullable BitSet within) {
            try {
                Weight weight = translate(part).createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1);
                return FilteredMatches.collect(searcher, weight, within);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** A host's index has no dictionary of all its fields, so the documents with the term in any are counted. */
        @Override
        public double share(Target target, String term) {
            TermPattern exact = new TermPattern.Exact(term);
            boolean searched = scope.everyField().stream()
                    .anyMatch(group -> group.boosts()
                            .keySet()
                            .containsAll(target.fields().boosts().keySet()));
            List<FieldGroup> groups = searched ? scope.everyField() : List.of(target.fields());
            return shares.computeIfAbsent(new Target(groups.get(0), exact), unused -> {
                List<Target> targets =
                        groups.stream().map(group -> new Target(group, exact)).toList();
                return matching(new Node.Word(targets, 1, 0), null).cardinality()
                        / (double) Math.max(1, searcher.getIndexReader().numDocs());
            });
        }
    }
}
