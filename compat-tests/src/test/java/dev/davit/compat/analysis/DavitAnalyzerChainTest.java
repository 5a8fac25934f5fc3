package dev.davit.compat.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.analysis.Stage;
import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.lucene.analysis.Tokenizers;
import dev.davit.schema.Schema;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An application's own Lucene index gets the tokens that a Davit index does. */
class DavitAnalyzerChainTest {
    private static final String TEXT = "<p>Les <b>p</b>ommes mang&eacute;es de</p> Bjørn &amp; Mayer de";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'stemming': 'french', 'stopList': 'french'}",
                "{'phonetic': 'loose', 'replace': {'ø': 'oe', '&': 'et'}}",
                "{'keyword': true}"
            })
    void withGapsStackedTermsAndEntities(String tokenizer) {
        Schema schema = Schema.fromJson(("{'extractor': 'html', 'tokenizer': " + tokenizer + "}").replace('\'', '"'));
        try (FullTextIndex<Integer> index =
                        FullTextIndex.builder(Keys.INT).schema(schema).build();
                DavitAnalyzer analyzer = new DavitAnalyzer(schema)) {
            List<Stage> stages = index.snapshot().analyze("Unspecified", TEXT);
            Tokenizer inLucene = Tokenizers.of(analyzer);
            List<Token> tokens = inLucene.tokenize(TEXT).stream()
                    .filter(token -> !token.term().isEmpty())
                    .map(token -> token.withTerm(token.term().replace('\u001F', ' ')))
                    .toList();
            assertThat(tokens)
                    .hasSizeGreaterThan(1)
                    .isEqualTo(stages.get(stages.size() - 1).tokens());
        }
    }
}
