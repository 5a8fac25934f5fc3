package dev.davit.compat.host;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import dev.davit.analysis.Thesaurus;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.schema.Schema;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.junit.Test;

/** Lucene's own checks of an analyzer: reuse, failing readers, offsets and threads, on random text. */
@Seed("6")
@ThreadLeakScope(ThreadLeakScope.Scope.NONE) // Other tests in this JVM start threads of their own.
public class ComponentContractTest extends BaseTokenStreamTestCase {
    @Test
    public void theWholeChainBehavesAsLucenesDo() throws IOException {
        Schema schema = Schema.empty()
                .withExtractor("xml")
                .withThesaurus(Thesaurus.builder()
                        .synonyms("a", "e")
                        .hypernyms("ship", "craft")
                        .build());
        try (Analyzer analyzer = new DavitAnalyzer(schema)) {
            assertAnalyzesTo(
                    analyzer,
                    "<b>Old</b> ship",
                    new String[] {"OLD", "SHIP", "CRAFT"},
                    new int[] {3, 11, 11},
                    new int[] {6, 15, 15},
                    new int[] {1, 1, 0});
            checkRandomData(random(), analyzer, 100);
        }
    }
}
