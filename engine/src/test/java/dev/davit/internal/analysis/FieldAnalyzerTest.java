package dev.davit.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.analysis.Extractor;
import dev.davit.analysis.Phonetic;
import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenizerOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FieldAnalyzerTest {
    private static final List<String> PIECES = List.of("ships", "tv", " ", " ", "-", "é", "图", "<b>", "\uD83E");

    @Test
    void theShortWayForOnePlainValueEqualsTheLongOne() {
        Random random = new Random(1);
        Thesaurus thesaurus = Thesaurus.builder().synonyms("tv", "ships tv").build();
        for (int round = 0; round < 2_000; round++) {
            TermAnalyzer terms = new TermAnalyzer(
                    new StandardTokenizer(TokenizerOptions.defaults(), false),
                    random.nextBoolean() ? null : new EnglishStemmer());
            Expansions expansions = new Expansions(random.nextBoolean() ? Thesaurus.empty() : thesaurus, terms);
            List<String> value = List.of(random.ints(random.nextInt(9), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()));
            FieldAnalyzer plain =
                    new FieldAnalyzer(text -> List.of(new Extractor.Fragment(text, 0)), terms, expansions);
            List<String> written = new ArrayList<>();
            List<String> wanted = new ArrayList<>();
            assertThat(new FieldAnalyzer(PlainExtractor.INSTANCE, terms, expansions).analyze(value, written::add))
                    .isEqualTo(plain.analyze(value, wanted::add));
            assertThat(written).isEqualTo(wanted);
        }
    }

    @Test
    void withoutTheLanguagesModuleTheErrorNamesIt() {
        TokenizerOptions options = TokenizerOptions.defaults();
        for (TokenizerOptions needy :
                List.of(options.stemming("german"), options.stopList("german"), options.phonetic(Phonetic.CLOSE))) {
            assertThatThrownBy(() -> FullTextIndex.builder(Keys.INT)
                            .tokenizer(unused -> needy)
                            .build())
                    .hasMessageContaining("davit-languages");
        }
    }
}
