package dev.davit.migrate.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected terms were recorded from lunr 2.3.9, MiniSearch 7.2.0 and FlexSearch 0.8.212. */
class LibraryAnalysisTest {

    @Test
    void stemsAreThoseOfLunrAndElasticlunr() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/lunr-stems.tsv"));
        assertThat(lines).hasSizeGreaterThanOrEqualTo(3000).allSatisfy(line -> {
            List<String> columns = List.of(line.split("\t", -1));
            assertThat(new LunrStemmer().stem(columns.get(0)))
                    .isEqualTo(columns.get(1))
                    .isEqualTo(columns.get(2));
        });
    }

    @Test
    void lunrTrimsWordsAndLeavesAGapForEachThatItRemoves() {
        assertThat(LunrTokenizer.ALL.get("lunr").tokenize("The (Café) well-known\u00A0*** it's a.b"))
                .containsExactly(
                        new Token("", 0, 0, 3),
                        new Token("caf", 1, 4, 6),
                        new Token("well", 2, 11, 4),
                        new Token("known", 3, 16, 5),
                        new Token("", 4, 22, 3),
                        new Token("it's", 5, 26, 4),
                        new Token("a.b", 6, 31, 3));
    }

    @Test
    void theNamesOfLunrsVariantsAreStoredAndSoNeverChange() {
        assertThat(LunrTokenizer.ALL).hasSize(12).containsKey("lunr-any-script-all-words-offsets");
        assertThat(terms(LunrTokenizer.ALL.get("lunr-all-words"), "The (Café)")).isEqualTo("the caf");
        assertThat(terms(LunrTokenizer.ALL.get("lunr-any-script"), "(Café) «Мир»"))
                .isEqualTo("café мир");
        assertThat(terms(LunrTokenizer.ALL.get("lunr-no-trimmer"), "C++ (Café)"))
                .isEqualTo("c++ (café)");
        assertThat(LunrTokenizer.ALL.get("lunr-offsets").tokenize("king of the hill fort"))
                .extracting(Token::index)
                .containsExactly(0, 2, 3);
    }

    @Test
    void miniSearchCutsAtPunctuationButNotAtTabsOrSymbols() {
        assertThat(terms(new MiniSearchTokenizer(), "It's snake_case,\nC++ $5 a\tb Café."))
                .isEqualTo("it s snake case c++ $5 a\tb café");
    }

    @Test
    void flexSearchCutsNumbersAndCollapsesRepeats() {
        Tokenizer tokenizer = new FlexSearchTokenizer();
        assertThat(terms(tokenizer, "Hopping 2024 1000 a12b ab123cd a1234b 1234a12"))
                .isEqualTo("hoping 202 4 10 0 a12b ab 123 cd a 123 4 b 123 4 a12");
        assertThat(terms(tokenizer, "½ é_ü İß ǆ 𐐀𐐀 " + "ab".repeat(513))).isEqualTo("1 2 e u iß dz 𐐨𐐨");
    }

    private static String terms(Tokenizer tokenizer, String text) {
        return String.join(
                " ", tokenizer.tokenize(text).stream().map(Token::term).toList());
    }
}
