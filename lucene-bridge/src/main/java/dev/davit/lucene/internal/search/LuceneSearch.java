package dev.davit.lucene.internal.search;

import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Search;
import dev.davit.internal.match.DocumentBoost;
import dev.davit.internal.match.DocumentMatch;
import dev.davit.internal.match.Node;
import dev.davit.lucene.internal.layout.BoostReader;
import dev.davit.lucene.internal.layout.DocumentDecoder;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.DocumentMatcher;
import dev.davit.lucene.internal.query.FilteredMatches;
import dev.davit.lucene.internal.query.Translator;
import dev.davit.lucene.internal.query.WordTerms;
import dev.davit.schema.Scoring;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** One query on one view. The hits are found without touching offsets; only {@link #describe} reads those. */
final class LuceneSearch implements Search {
    private final LuceneView view;
    private final Node query;
    private final List<Node.And.Clause> filters;
    private final Scoring scoring;
    private final Map<String, DocumentBoost> boosts;
    private final WordTerms words;

    private interface Call<T> {
        T run(IndexSearcher searcher, Translator translator) throws IOException;
    }

    LuceneSearch(LuceneView view, Node query, Scoring scoring, Map<String, DocumentBoost> boosts) {
        this.view = view;
        this.query = query;
        this.filters = List.of();
        this.scoring = scoring;
        this.boosts = boosts;
        this.words = new WordTerms(new IndexLexicon(view));
    }

    private LuceneSearch(LuceneSearch base, List<Node.And.Clause> filters) {
        this.view = base.view;
        this.query = base.query;
        this.filters = filters;
        this.scoring = base.scoring;
        this.boosts = base.boosts;
        this.words = base.words;
    }

    @Override
    public Search filtered(List<Node.And.Clause> clauses) {
        return new LuceneSearch(this, clauses);
    }

    @Override
    public List<Ranked> page(int offset, int limit, Deadline deadline) {
        return run(deadline, (searcher, translator) -> {
            TopHits top = new TopHits((int) Math.min((long) offset + limit, Integer.MAX_VALUE), view.size(), boosts);
            collect(searcher, translator.translate(query, filters), top);
            return withKeys(top.drain(offset));
        });
    }

    @Override
    public int count(Deadline deadline) {
        return run(deadline, (searcher, translator) -> searcher.count(translator.translate(query, filters)));
    }

    @Override
    public void forEach(Visitor visitor, Deadline deadline) {
        run(
                deadline,
                (searcher, translator) ->
                        collect(searcher, translator.translate(query, filters), new EveryHit(boosts, visitor)));
    }

    @Override
    public Map<Integer, Description> describe(int[] documents, Deadline deadline) {
        return run(deadline, (searcher, translator) -> {
            DocumentMatcher matcher = translator.matcher(query);
            Map<Integer, Description> descriptions = new HashMap<>();
            for (int from = 0; from < documents.length; ) {
                LeafReaderContext segment = view.segmentOf(documents[from]);
                int[] docs = Arrays.stream(documents, from, documents.length)
                        .map(document -> document - segment.docBase)
                        .takeWhile(doc -> doc < segment.reader().maxDoc())
                        .toArray();
                List<@Nullable DocumentMatch> matches =
                        matcher.open(segment, true).match(docs);
                BoostReader values = new BoostReader(segment.reader());
                DocumentBoost[] byType = values.byType(boosts);
                for (int i = 0; i < docs.length; i++) {
                    DocumentMatch match = matches.get(i);
                    if (match != null) {
                        descriptions.put(
                                segment.docBase + docs[i], new Description(match, values.boost(docs[i], byType)));
                    }
                }
                from += docs.length;
            }
            return descriptions;
        });
    }

    @Override
    public BitSet matching(Node part, @Nullable BitSet within, Deadline deadline) {
        return run(deadline, (searcher, translator) -> {
            Weight weight = searcher.createWeight(translator.translate(part), ScoreMode.COMPLETE_NO_SCORES, 1);
            return FilteredMatches.collect(searcher, weight, within);
        });
    }

    @Override
    public Optional<String> backendQuery(Deadline deadline) {
        return run(
                deadline,
                (searcher, translator) -> Optional.of(
                        translator.translate(query, filters) + (boosts.isEmpty() ? "" : " * document boost")));
    }

    private <T> T run(Deadline deadline, Call<T> call) {
        IndexSearcher searcher = new LiveSearcher(view, scoring, deadline);
        return view.read(() -> call.run(searcher, new Translator(searcher, words, Layout.FORMAT_1)));
    }

    /** The searcher has no executor, so it asks for one collector and gives it the segments in order. */
    private static Collector collect(IndexSearcher searcher, Query query, Collector only) throws IOException {
        return searcher.search(query, new CollectorManager<Collector, Collector>() {
            @Override
            public Collector newCollector() {
                return only;
            }

            @Override
            public Collector reduce(Collection<Collector> collectors) {
                return only;
            }
        });
    }

    /** Doc values are read forwards, so the hits are visited in order of document. */
    private List<Ranked> withKeys(long[] hits) throws IOException {
        long[] byDocument = new long[hits.length];
        Arrays.setAll(byDocument, rank -> (long) TopHits.document(hits[rank]) << 32 | rank);
        Arrays.sort(byDocument);
        Ranked[] ranked = new Ranked[hits.length];
        for (int i = 0; i < hits.length; ) {
            LeafReaderContext segment = view.segmentOf((int) (byDocument[i] >>> 32));
            BinaryDocValues keys = DocValues.getBinary(segment.reader(), Layout.KEY);
            for (;
                    i < hits.length
                            && (byDocument[i] >>> 32)
                                    < segment.docBase + segment.reader().maxDoc();
                    i++) {
                int rank = (int) byDocument[i];
                int document = TopHits.document(hits[rank]);
                ranked[rank] = new Ranked(
                        document, DocumentDecoder.key(keys, document - segment.docBase), TopHits.score(hits[rank]));
            }
        }
        return Arrays.asList(ranked);
    }
}
