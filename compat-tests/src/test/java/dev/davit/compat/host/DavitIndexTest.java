package dev.davit.compat.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.compat.support.Case;
import dev.davit.compat.support.Suite;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.DavitSearcher;
import dev.davit.lucene.LuceneBackend;
import dev.davit.lucene.analysis.DavitAnalyzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index that Davit wrote, in the hands of plain Lucene. */
class DavitIndexTest {
    private final Directory directory = new ByteBuffersDirectory();

    @ParameterizedTest
    @ValueSource(strings = {"changes", "thesaurus-stemmed", "per-field", "characters"})
    void passesCheckIndexAndAnswersLucenesParser(String name) throws IOException, ParseException {
        Suite suite = suite(name);
        int wanted;
        try (FullTextIndex<Integer> index = suite.index(LuceneBackend.of(directory))) {
            wanted = (int) index.search("body=(\"the old\" | ship)").count();
        }
        try (CheckIndex check = new CheckIndex(directory);
                DirectoryReader reader = DirectoryReader.open(directory)) {
            assertThat(check.checkIndex().clean).isTrue();
            QueryParser parser = new QueryParser("body", new DavitAnalyzer(suite.schema()));
            assertThat(new IndexSearcher(reader).count(parser.parse("\"the old\" ship")))
                    .isPositive()
                    .isEqualTo(wanted);
        }
    }

    @Test
    void givesItsOwnScoresToAHostsSearcher() throws IOException {
        Suite suite = suite("thesaurus");
        Analyzer analyzer = new DavitAnalyzer(suite.schema());
        DavitQueryParser parser = DavitQueryParser.builder(analyzer).fields("*").build();
        try (FullTextIndex<Integer> index = suite.index(LuceneBackend.of(directory));
                DirectoryReader reader = DirectoryReader.open(directory)) {
            IndexSearcher searcher = new DavitSearcher(reader);
            for (Case each : suite.cases()) {
                List<Hit<Integer>> wanted = index.search(each.query()).all();
                ScoreDoc[] found = searcher.search(parser.parse(each.query()), 100).scoreDocs;
                assertThat(found).as(each.query()).hasSameSizeAs(wanted);
                for (int rank = 0; rank < found.length; rank++) {
                    double score = wanted.get(rank).score();
                    assertThat((double) found[rank].score).as(each.query()).isCloseTo(score, within(1e-5 * score));
                }
            }
        }
    }

    private static Suite suite(String name) {
        return new Suite(Path.of("src/test/resources/suites", name));
    }
}
