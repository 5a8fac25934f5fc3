package dev.davit.lucene.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.junit.jupiter.api.Test;

class ScoreTableTest {
    @Test
    void sumsAsAMapDoesHoweverManyScoresWereExpected() throws IOException {
        Weight weight =
                new IndexSearcher(new MultiReader()).createWeight(new MatchAllDocsQuery(), ScoreMode.COMPLETE, 1);
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int maxDoc = 1 + random.nextInt(500);
            ScoreTable table = new ScoreTable(maxDoc, seed % 2 == 0 ? 0 : maxDoc);
            Map<Integer, Double> sums = new TreeMap<>();
            for (int left = random.nextInt(2 * maxDoc); left > 0; left--) {
                int doc = random.nextInt(maxDoc);
                float score = random.nextFloat();
                table.add(doc, score);
                sums.merge(doc, (double) score, Double::sum);
            }
            Map<Integer, Float> expected = new LinkedHashMap<>();
            sums.forEach((doc, sum) -> expected.put(doc, sum.floatValue()));

            assertThat(read(table.scorer(weight, maxDoc))).as("seed %d", seed).containsExactlyEntriesOf(expected);
        }
    }

    private static Map<Integer, Float> read(Scorer scorer) throws IOException {
        Map<Integer, Float> scores = new LinkedHashMap<>();
        while (scorer.iterator().nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            scores.put(scorer.docID(), scorer.score());
        }
        return scores;
    }
}
