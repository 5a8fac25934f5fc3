package dev.davit.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.analysis.Extractor;
import dev.davit.analysis.Token;
import dev.davit.analysis.TokenizerOptions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardTokenizerTest {
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "7",
            "ship",
            "x".repeat(31),
            " ",
            "\t",
            "\0",
            "\u007F",
            "\u00A0",
            "\u2028",
            "-",
            "'",
            "_",
            "«",
            "$",
            "+",
            "é",
            "e\u0301",
            "ß",
            "Ж",
            "🦊",
            "\uD83E");

    private final StandardTokenizer standard = new StandardTokenizer(TokenizerOptions.defaults(), false);

    @Test
    void theAsciiPathFollowsThePlainRule() {
        Random random = new Random(1);
        for (int round = 0; round < 10_000; round++) {
            TokenizerOptions options = TokenizerOptions.defaults()
                    .caseInsensitive(random.nextBoolean())
                    .accentInsensitive(random.nextBoolean())
                    .splitOnPunctuation(random.nextBoolean())
                    .splitOn(List.of("", "$+", "aé").get(random.nextInt(3)))
                    .ignore(List.of("", "'", "$ 7").get(random.nextInt(3)));
            boolean lifti = random.nextBoolean();
            String text = random.ints(random.nextInt(12), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            assertThat(new StandardTokenizer(options, lifti).tokenize(text))
                    .as("round %d: %s", round, text)
                    .isEqualTo(plainTokens(text, options, lifti));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Über, UBER",
        "Straße, STRASSE",
        "læring, LAERING",
        "Łódź, LODZ",
        "Άλφας, ΑΛΦΑΣ",
        "йод, ЙОД",
        "हिंदी, हिंदी"
    })
    void foldsLatinAndGreekOnly(String word, String term) {
        assertThat(terms(word)).containsExactly(term);
    }

    @Test
    void composedAndDecomposedLettersFoldAlikeInBothCases() {
        for (char c = 0xC0; c < 0x2000; c++) {
            Character.UnicodeScript script = Character.UnicodeScript.of(c);
            if (Character.isLetter(c)
                    && (script == Character.UnicodeScript.LATIN || script == Character.UnicodeScript.GREEK)) {
                String letter = String.valueOf(c);
                assertThat(terms(Normalizer.normalize(letter, Normalizer.Form.NFD)))
                        .as("U+%04X decomposed", (int) c)
                        .isEqualTo(terms(letter));
                assertThat(terms(String.valueOf(Character.toUpperCase(c))))
                        .as("U+%04X in upper case", (int) c)
                        .isEqualTo(terms(letter));
                assertThat(terms(String.valueOf(Character.toLowerCase(c))))
                        .as("U+%04X in lower case", (int) c)
                        .isEqualTo(terms(letter));
            }
        }
    }

    @Test
    void chineseJapaneseAndKoreanCharactersStandAloneExceptAsLifti() {
        assertThat(terms("Kotlin入门x")).containsExactly("KOTLIN", "入", "门", "X");
        assertThat(terms(Normalizer.normalize("Ｊａｖａ８을 책", Normalizer.Form.NFD))).containsExactly("JAVA8", "을", "책");
        assertThat(terms("か\u3099ｶﾞ")).containsExactly("が", "ガ");
        assertThat(new StandardTokenizer(TokenizerOptions.defaults(), true).tokenize("Kotlin入门"))
                .containsExactly(new Token("KOTLIN入门", 0, 0, 8));
    }

    @Test
    void xmlTagsEndAtABracketOutsideQuotes() {
        assertThat(new XmlExtractor().extract("a<b t=\"x>y\" u='>'>c&amp;<i>d<never closed"))
                .containsExactly(
                        new Extractor.Fragment("a", 0),
                        new Extractor.Fragment("c&amp;", 18),
                        new Extractor.Fragment("d", 27));
    }

    private List<String> terms(String text) {
        return standard.tokenize(text).stream().map(Token::term).toList();
    }

    private static List<Token> plainTokens(String text, TokenizerOptions options, boolean lifti) {
        Folding folding = new Folding(lifti, options.accentInsensitive(), options.caseInsensitive());
        List<Token> tokens = new ArrayList<>();
        StringBuilder kept = new StringBuilder();
        for (int start = 0, at = 0; at <= text.length(); at++) {
            if (at < text.length() && options.ignore().indexOf(text.charAt(at)) >= 0) {
                continue;
            }
            if (at < text.length() && !cuts(text.substring(at, at + 1), options)) {
                kept.append(text.charAt(at));
                continue;
            }
            String term = folding.fold(kept.toString());
            if (!term.isEmpty()) {
                tokens.add(new Token(term, tokens.size(), start, at - start));
            }
            kept.setLength(0);
            start = at + 1;
        }
        return tokens;
    }

    private static boolean cuts(String unit, TokenizerOptions options) {
        return options.splitOn().contains(unit)
                || unit.matches(options.splitOnPunctuation() ? "[\\p{Z}\\p{Cc}\\p{P}]" : "[\\p{Z}\\p{Cc}]");
    }
}
