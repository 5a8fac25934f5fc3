package dev.davit.compat.host;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.DavitSimilarity;
import java.io.IOException;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.tests.search.AssertingIndexSearcher;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.junit.Test;

/** Lucene's own checks of a query: skipping, bulk scoring, counts, top scores, explanations, matches and equality. */
@Seed("6")
@ThreadLeakScope(ThreadLeakScope.Scope.NONE) // Other tests in this JVM start threads of their own.
@LuceneTestCase.SuppressSysoutChecks(bugUrl = "none")
public class QueryContractTest extends LuceneTestCase {
    @Test
    public void underLucenesSimilarity() throws IOException {
        check(new BM25Similarity(), "s* | *e*", "s* ~2 *a*");
    }

    @Test
    public void underDavitsSimilarity() throws IOException {
        check(new DavitSimilarity(), "ship>> | <<s*>>", "\"s* ship>>\"");
    }

    private static void check(Similarity similarity, String... further) throws IOException {
        Prose prose = new Prose(new Random(random().nextLong()));
        try (Analyzer analyzer = new EnglishAnalyzer();
                IndexWriter writer = StockIndex.write(
                        new IndexWriterConfig(analyzer).setSimilarity(similarity),
                        TextField.TYPE_NOT_STORED,
                        prose.documents(16))) {
            try (DirectoryReader reader = DirectoryReader.open(writer)) {
                IndexSearcher searcher = new AssertingIndexSearcher(random(), reader);
                searcher.setSimilarity(similarity);
                DavitQueryParser parser = DavitQueryParser.builder(analyzer)
                        .fields("title^2", "body")
                        .build();
                for (String text : further) {
                    check(searcher, parser.parse(text));
                }
                for (int i = 0; i < 3 * Integer.getInteger("davit.rounds", 1); i++) {
                    check(searcher, parser.toLucene(prose.query(i % 3)));
                }
            }
        }
    }

    private static void check(IndexSearcher searcher, Query query) throws IOException {
        try {
            QueryUtils.check(random(), query, searcher);
            CheckHits.checkTopScores(random(), query, searcher);
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(query.toString(), e);
        }
    }
}
