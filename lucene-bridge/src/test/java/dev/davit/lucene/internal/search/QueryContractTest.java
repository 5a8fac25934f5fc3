package dev.davit.lucene.internal.search;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import java.io.IOException;
import java.util.Random;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.search.AssertingIndexSearcher;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Lucene's own checks on the translator's queries: skipping, bulk scoring, score bounds, explanations and matches. */
@Seed("DA717")
public class QueryContractTest extends LuceneTestCase {
    public void testTermSumQuery() throws IOException {
        check("TermSumQuery", "a*", "*cd", "ab*", "?2,2?abcd");
    }

    public void testPositionalQueryOnSingleTerms() throws IOException {
        check("PositionalQuery", "\"a b\"", "\"a a c\"", "a ~2 cd", "a ~3> b", "ab > c", "<<a", "b>>");
    }

    public void testPositionalQueryOnAnyParts() throws IOException {
        check("PositionalQuery", "\"ab* c\"", "(ab | cd) ~2 b", "(ab &! d) > *cc");
    }

    public void testPositionalQueryOnManyFields() throws IOException {
        try (RandomIndex index = index(12)) {
            check(index, "a ~2 b");
        }
    }

    public void testGeneratedQueries() throws IOException {
        try (RandomIndex index = index(1)) {
            for (int i = 0; i < 6; i++) {
                check(index, index.query(2));
            }
        }
    }

    private static void check(String queryClass, String... queries) throws IOException {
        try (RandomIndex index = index(1)) {
            for (String text : queries) {
                Query query = check(index, text);
                assertEquals(text, queryClass, query.getClass().getSimpleName());
                assertTrue(text, index.searcher().count(query) > 0);
            }
        }
    }

    private static Query check(RandomIndex index, String text) throws IOException {
        IndexSearcher searcher = index.searcher();
        Query query = index.translate(text, searcher);
        assertEquals(query, index.translate(text, searcher));
        IndexSearcher asserting = new AssertingIndexSearcher(random(), searcher.getIndexReader());
        asserting.setSimilarity(searcher.getSimilarity());
        asserting.setQueryCache(null);
        QueryUtils.check(random(), query, searcher, false);
        CheckHits.checkTopScores(random(), query, asserting);
        CheckHits.checkMatches(query, searcher);
        return query;
    }

    /** Has no deletions, which QueryUtils does not allow for. */
    private static RandomIndex index(int bodyFields) {
        RandomIndex index = new RandomIndex(new Random(random().nextLong()), bodyFields, false);
        index.add(260, Integer.MAX_VALUE);
        index.add(30, Integer.MAX_VALUE);
        index.reopen();
        return index;
    }
}
