package dev.davit.compat.host;

import static dev.davit.compat.host.Searches.ids;
import static dev.davit.compat.host.Searches.scores;
import static dev.davit.compat.host.StockIndex.bodies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.davit.analysis.Thesaurus;
import dev.davit.error.QueryException;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.DavitSimilarity;
import dev.davit.query.Operator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.ClassicSimilarity;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A Davit query as one Lucene query among others. */
class HostQueryTest {
    /** One for each kind of Lucene query that a Davit query can become. */
    static final List<String> QUERIES =
            List.of("ship | sail &! sea", "*s*", "ship ~3 sail", "\"s* ?shpi\" > (sea | ship)");

    private final Analyzer analyzer = new StandardAnalyzer();
    private final DavitQueryParser parser = builder().build();
    private final List<Map<String, String>> documents = new Prose(new Random(6)).documents(150);

    @ParameterizedTest
    @FieldSource("QUERIES")
    void nestsFiltersAndExcludes(String text) throws IOException {
        IndexSearcher searcher = StockIndex.of(analyzer, documents);
        Query query = parser.parse(text);
        Query captain = new TermQuery(new Term("body", "captain"));
        Map<Integer, Float> alone = scores(searcher, query);
        Map<Integer, Float> captains = scores(searcher, captain);
        Map<Integer, Float> both = scores(searcher, bool(captain, new BoostQuery(query, 3), Occur.MUST));
        assertThat(both.keySet())
                .isNotEmpty()
                .containsExactlyElementsOf(
                        alone.keySet().stream().filter(captains::containsKey).toList());
        both.forEach((id, score) -> assertThat(score).isCloseTo(captains.get(id) + 3 * alone.get(id), within(1e-3f)));
        assertThat(captains).containsAllEntriesOf(scores(searcher, bool(captain, query, Occur.FILTER)));
        assertThat(searcher.count(bool(captain, query, Occur.FILTER))).isEqualTo(both.size());
        assertThat(searcher.count(bool(new MatchAllDocsQuery(), query, Occur.MUST_NOT)))
                .isEqualTo(documents.size() - alone.size());
    }

    @ParameterizedTest
    @FieldSource("QUERIES")
    void sortsAndPages(String text) throws IOException {
        IndexSearcher searcher = StockIndex.of(analyzer, documents);
        Query query = parser.parse(text);
        for (Sort sort : List.of(Sort.RELEVANCE, new Sort(new SortField("order", SortField.Type.INT, true)))) {
            List<Integer> paged = new ArrayList<>();
            ScoreDoc[] page = searcher.search(query, 7, sort).scoreDocs;
            for (; page.length > 0; page = searcher.searchAfter(page[page.length - 1], query, 7, sort).scoreDocs) {
                Stream.of(page).forEach(hit -> paged.add(hit.doc));
            }
            assertThat(paged)
                    .containsExactlyInAnyOrderElementsOf(ids(searcher, query))
                    .isEqualTo(Stream.of(searcher.search(query, 1000, sort).scoreDocs)
                            .map(hit -> hit.doc)
                            .toList());
        }
    }

    @ParameterizedTest
    @FieldSource("QUERIES")
    void searchesSegmentsConcurrently(String text) throws IOException {
        IndexSearcher plain = StockIndex.of(analyzer, new Prose(new Random(7)).documents(600));
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            IndexSearcher concurrent = new IndexSearcher(plain.getIndexReader(), threads);
            assertThat(concurrent.getSlices()).hasSizeGreaterThan(2);
            assertThat(scores(concurrent, parser.parse(text)))
                    .isNotEmpty()
                    .isEqualTo(scores(plain, parser.parse(text)));
        } finally {
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @FieldSource("QUERIES")
    void isCachedAndStillSeesNewTerms(String text) throws IOException {
        LRUQueryCache cache = new LRUQueryCache(100, 1 << 20, segment -> true, Float.POSITIVE_INFINITY);
        Query query = new ConstantScoreQuery(parser.parse(text));
        try (IndexWriter writer = StockIndex.write(new IndexWriterConfig(analyzer), TextField.TYPE_STORED, documents)) {
            IndexSearcher before = caching(DirectoryReader.open(writer), cache);
            List<Integer> wanted = ids(before, parser.parse(text));
            assertThat(ids(before, query)).isEqualTo(wanted);
            long misses = cache.getMissCount();
            assertThat(ids(before, new ConstantScoreQuery(builder().build().parse(text))))
                    .isEqualTo(wanted);
            assertThat(cache.getHitCount()).isPositive();
            assertThat(cache.getMissCount()).isEqualTo(misses);

            writer.addDocument(List.of(
                    new StringField("id", "999", Field.Store.YES),
                    new TextField("body", "seven shpi sail ship", Field.Store.NO)));
            assertThat(ids(caching(DirectoryReader.open(writer), cache), query))
                    .containsExactlyElementsOf(
                            Stream.concat(wanted.stream(), Stream.of(999)).toList());
        }
    }

    @ParameterizedTest
    @FieldSource("QUERIES")
    void takesItsStatisticsFromTheSearcher(String text) throws IOException {
        IndexSearcher shard = StockIndex.of(analyzer, documents.subList(0, 100));
        IndexSearcher whole = new IndexSearcher(new MultiReader(
                shard.getIndexReader(),
                StockIndex.of(analyzer, documents.subList(0, 30)).getIndexReader()));
        IndexSearcher distributed = new IndexSearcher(shard.getIndexReader()) {
            @Override
            public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq) throws IOException {
                return new TermStatistics(
                        term.bytes(),
                        whole.getIndexReader().docFreq(term),
                        whole.getIndexReader().totalTermFreq(term));
            }

            @Override
            public CollectionStatistics collectionStatistics(String field) throws IOException {
                return whole.collectionStatistics(field);
            }
        };
        Query query = parser.parse(text);
        assertThat(scores(distributed, query)).isEqualTo(scores(whole, query)).isNotEqualTo(scores(shard, query));
    }

    @Test
    void aWildcardOverWrittenFormsIsNeverCachedStale() throws IOException {
        Analyzer stemming = new PerFieldAnalyzerWrapper(new EnglishAnalyzer(), Map.of("written", analyzer));
        Query query = new ConstantScoreQuery(DavitQueryParser.builder(stemming)
                .fields("body")
                .unstemmedField("written")
                .build()
                .parse("runn*"));
        LRUQueryCache cache = new LRUQueryCache(100, 1 << 20, segment -> true, Float.POSITIVE_INFINITY);
        try (IndexWriter writer = StockIndex.write(
                new IndexWriterConfig(stemming),
                TextField.TYPE_STORED,
                List.of(Map.of("body", "runs", "written", "runs")))) {
            assertThat(caching(DirectoryReader.open(writer), cache).count(query))
                    .isZero();
            writer.addDocument(List.of(
                    new TextField("body", "running", Field.Store.YES),
                    new TextField("written", "running", Field.Store.YES)));
            assertThat(caching(DirectoryReader.open(writer), cache).count(query))
                    .isEqualTo(2);
        }
    }

    @Test
    void aShardWithoutTheWordStillReportsItsFields() throws IOException {
        Set<String> asked = new HashSet<>();
        IndexSearcher shard =
                new IndexSearcher(StockIndex.of(analyzer, documents).getIndexReader()) {
                    @Override
                    public CollectionStatistics collectionStatistics(String field) throws IOException {
                        asked.add(field);
                        return super.collectionStatistics(field);
                    }
                };
        assertThat(ids(shard, parser.parse("unicorn"))).isEmpty();
        assertThat(asked).containsExactlyInAnyOrder("title", "body");
    }

    @Test
    void scoresWithTheHostsSimilarity() throws IOException {
        IndexSearcher searcher = StockIndex.of(
                new IndexWriterConfig(analyzer).setSimilarity(new ClassicSimilarity()),
                TextField.TYPE_STORED,
                bodies("old ship ship", "ship old", "sea"));
        Query words = bool(new TermQuery(new Term("body", "old")), new TermQuery(new Term("body", "ship")), Occur.MUST);
        assertThat(scores(searcher, parser.parse("\"old ship\"")))
                .isEqualTo(Map.of(0, scores(searcher, words).get(0)));
    }

    @Test
    void isAValue() {
        Query query = parser.parse("ship ~3 ?captian &! sea");
        assertThat(query)
                .isEqualTo(builder().build().parse("ship~3 ?captian&!sea"))
                .hasSameHashCodeAs(builder().build().parse("ship~3 ?captian&!sea"))
                .hasToString("davit(ship ~3 ?captian &! sea, fields: title^2.0 body)")
                .isNotEqualTo(parser.parse("ship ~4 ?captian &! sea"));
        assertThat(Stream.of(
                                builder(),
                                builder().fields("title^3"),
                                builder().fields("tags"),
                                builder().defaultOperator(Operator.OR),
                                builder()
                                        .thesaurus(Thesaurus.builder()
                                                .synonyms("ship", "boat")
                                                .build()),
                                DavitQueryParser.builder(new StandardAnalyzer()).fields("title^2", "body"))
                        .map(settings -> settings.build().parse("old-ship")))
                .doesNotHaveDuplicates();
    }

    @Test
    void tellsAVisitorItsTerms() {
        Set<Term> terms = new HashSet<>();
        parser.parse("title=\"Old Ship\" sea &! storm").visit(QueryVisitor.termCollector(terms));
        assertThat(terms)
                .map(Term::toString)
                .containsExactlyInAnyOrder("title:old", "title:ship", "title:sea", "body:sea");
    }

    @Test
    void theHighlighterLeavesOutAnExcludedPart() throws IOException {
        IndexSearcher searcher = StockIndex.of(analyzer, bodies("ship storm sea"));
        Query query = parser.parse("(ship &! storm) | sea");
        assertThat(UnifiedHighlighter.builder(searcher, analyzer)
                        .build()
                        .highlight("body", query, searcher.search(query, 1)))
                .containsExactly("ship storm <b>sea</b>");
    }

    @Test
    void resolvesFieldPatternsOnEachReader() throws IOException {
        DavitQueryParser patterns = DavitQueryParser.builder(analyzer)
                .fields("attr_*^2", "attr_size")
                .otherFields("note")
                .build();
        IndexSearcher searcher = StockIndex.of(
                analyzer, List.of(Map.of("attr_Colour", "red"), Map.of("attr_size", "red"), Map.of("note", "red")));
        Query red = patterns.parse("red");
        assertThat(scores(searcher, red))
                .containsOnlyKeys(0, 1)
                .containsEntry(0, 2 * scores(searcher, red).get(1));
        assertThat(ids(StockIndex.of(analyzer, List.of(Map.of("attr_new", "red"))), red))
                .containsExactly(0);
        assertThat(ids(searcher, patterns.parse("ATTR_colour=red | note=red | attr_none=red")))
                .containsExactly(0, 2);
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> patterns.parse("red id=1"))
                .extracting(QueryException::position)
                .isEqualTo(4);
    }

    @Test
    void expandsPastLucenesClauseLimit() throws IOException {
        String many = IntStream.range(0, 3000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        IndexSearcher searcher = StockIndex.of(analyzer, bodies(many, "w2999 sea", "sea"));
        assertThat(ids(searcher, parser.parse("w*"))).containsExactly(0, 1);
        assertThat(ids(searcher, parser.parse("\"w* sea\""))).containsExactly(1);
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() ->
                        ids(searcher, builder().maxExpansions(2999).build().parse("w*")))
                .withMessageContaining("more than 2999 terms");
        DavitQueryParser capped = builder().maxTerms(3000).build();
        assertThat(ids(searcher, capped.parse("w*"))).containsExactly(0, 1);
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> ids(searcher, capped.parse("w* sea")))
                .withMessageContaining("more than 3000 terms");
        searcher.setTimeout(() -> true);
        assertThatExceptionOfType(ExitableDirectoryReader.ExitingReaderException.class)
                .isThrownBy(() -> ids(searcher, parser.parse("w*")));
    }

    @Test
    void refusesWhatAFieldCannotSupport() throws IOException {
        try (IndexWriter writer =
                StockIndex.write(new IndexWriterConfig(analyzer), TextField.TYPE_STORED, bodies("ship"))) {
            writer.addDocument(List.of(new IntPoint("year", 1851)));
            IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
            DavitQueryParser any = builder().otherFields("*").build();
            assertThat(ids(searcher, any.parse("id=0 <<ship"))).containsExactly(0);
            Map.of(
                            "id=\"0 1\"",
                            "with positions",
                            "id=<<0",
                            "with positions",
                            "ship>>",
                            "DavitSimilarity",
                            "year=1851",
                            "not indexed as text")
                    .forEach((text, advice) -> assertThatExceptionOfType(QueryException.class)
                            .isThrownBy(() -> ids(searcher, any.parse(text)))
                            .withMessageContaining(advice));
        }
    }

    @Test
    void anchorsAtTheEndUnderDavitsSimilarity() throws IOException {
        Analyzer gapped = new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
            @Override
            protected Analyzer getWrappedAnalyzer(String field) {
                return analyzer;
            }

            @Override
            public int getPositionIncrementGap(String field) {
                return 100;
            }
        };
        IndexWriterConfig config = new IndexWriterConfig(gapped).setSimilarity(new DavitSimilarity());
        try (IndexWriter writer = StockIndex.write(
                config, TextField.TYPE_STORED, bodies("ship", "ship sea", "sea ".repeat(500) + "ship", ""))) {
            writer.addDocument(List.of(
                    new StringField("id", "4", Field.Store.YES),
                    new TextField("body", "ship sea", Field.Store.YES),
                    new TextField("body", "ship old ship", Field.Store.YES)));
            IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
            searcher.setSimilarity(config.getSimilarity());
            DavitQueryParser ends =
                    DavitQueryParser.builder(gapped).fields("body").build();
            assertThat(ids(searcher, ends.parse("ship>>"))).containsExactly(0, 2, 4);
            assertThat(ids(searcher, ends.parse("<<ship>>"))).containsExactly(0);
            assertThat(ids(searcher, ends.parse("\"sea ship\""))).containsExactly(2);
            Query query = ends.parse("old ~ sh*>>");
            assertThat(UnifiedHighlighter.builder(searcher, gapped)
                            .build()
                            .highlight("body", query, searcher.search(query, 1)))
                    .containsExactly("ship <b>old</b> <b>ship</b>");
        }
    }

    @Test
    void theBuilderRefusesBadSettings() {
        assertThatIllegalStateException().isThrownBy(DavitQueryParser.builder(analyzer)::build);
        for (String field : List.of("", "^2", "title^", "title^-1", "title^x")) {
            assertThatIllegalArgumentException().isThrownBy(() -> builder().fields(field));
        }
    }

    private DavitQueryParser.Builder builder() {
        return DavitQueryParser.builder(analyzer).fields("title^2", "body");
    }

    private static Query bool(Query required, Query other, Occur occur) {
        return new BooleanQuery.Builder()
                .add(required, Occur.MUST)
                .add(other, occur)
                .build();
    }

    private static IndexSearcher caching(DirectoryReader reader, LRUQueryCache cache) {
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(cache);
        searcher.setQueryCachingPolicy(new QueryCachingPolicy() {
            @Override
            public void onUse(Query query) {}

            @Override
            public boolean shouldCache(Query query) {
                return true;
            }
        });
        return searcher;
    }
}
