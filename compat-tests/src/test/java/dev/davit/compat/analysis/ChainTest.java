package dev.davit.compat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.analysis.Extractors;
import dev.davit.analysis.Phonetic;
import dev.davit.analysis.Token;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.SchemaException;
import dev.davit.result.Location;
import dev.davit.result.SnippetOptions;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keywords, replacements, HTML and filters. */
class ChainTest extends OnEachBackend {
    @Test
    void aKeywordMatchesOnlyWhole() {
        FullTextIndex<Integer> index =
                indexOf(backend.builder().tokenizer(t -> t.keyword(true)), " New \t York ", "York", "AB-12/3", " ");
        assertThat(keys(index, "york")).containsExactly(2);
        assertThat(locations(index, "\"new york\"")).containsExactly(new Location(0, 1, 10));
        assertThat(keys(index, "\"new yo*\"")).containsExactly(1);
        assertThat(keys(index, "ab-12/3 ab-1* ?ab-13/3")).containsExactly(3);
        assertThat(keys(index, "*")).containsExactly(1, 2, 3);
    }

    @Test
    void aKeywordFieldDoesNotMakePunctuationRequired() {
        FullTextIndex<Integer> index =
                open(backend.builder().field("title").field("tags", f -> f.tokenizer(t -> t.keyword(true))));
        index.add(Document.of(1).field("title", "salt - pepper").field("tags", "sea salt", "C#"));
        assertThat(keys(index, "salt - pepper")).containsExactly(1);
        assertThat(keys(index, "\"sea salt\" c#")).containsExactly(1);
        assertThat(keys(index, "tags=c")).isEmpty();
    }

    @Test
    void replacementsComeBeforeCuttingAndFolding() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder()
                        .tokenizer(t -> t.replace("ø", "oe")
                                .replace("å", "aa")
                                .replace("c#", "csharp")
                                .replace("&", " and ")),
                "BJØRN Ha\u030Akon",
                "C# R&D",
                "C");
        for (String query : List.of("bjørn", "bjoern", "bjø*", "bjoe%n", "?bjørm")) {
            assertThat(locations(index, query)).as(query).containsExactly(new Location(0, 0, 5));
        }
        assertThat(keys(index, "bjorn")).isEmpty();
        assertThat(locations(index, "håkon haakon")).containsExactly(new Location(1, 6, 6));
        assertThat(keys(index, "c#")).containsExactly(2);
        assertThat(keys(index, "c#*")).containsExactly(2);
        assertThat(locations(index, "\"r and d\""))
                .containsExactly(new Location(1, 3, 1), new Location(2, 4, 1), new Location(3, 5, 1));
    }

    @Test
    void theLongestReplacementIsMadeOnce() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder()
                        .tokenizer(t -> t.replace("a", "aa").replace("ab", "x").replace("-", "")),
                "a-ab ca");
        assertThat(index.snapshot().analyze("Unspecified", "a-ab ca").get(1).tokens())
                .containsExactly(new Token("AAX", 0, 0, 4), new Token("CAA", 1, 5, 2));
        assertThat(keys(index, "\"a-ab ca*\"")).containsExactly(1);
    }

    @Test
    void htmlIsLocatedInTheOriginal() {
        String page =
                "<style>p{color:red}</style><p title='a>b'>&Eacute;t&#233; <b>W</b>ord</p><p>next<script>hide()</script>";
        FullTextIndex<Integer> index = indexOf(backend.builder().extractor(Extractors.HTML), page);
        assertThat(locations(index, "\"ete word next\""))
                .extracting(at -> page.substring(at.start(), at.start() + at.length()))
                .containsExactly("&Eacute;t&#233;", "W</b>ord", "next");
        assertThat(best(index, "ete next")
                        .snippet("Unspecified", List.of(page), SnippetOptions.defaults())
                        .toHtml())
                .isEqualTo("<mark>Été</mark> Word <mark>next</mark>");
        assertThat(keys(index, "color | hide | title | b | eacute")).isEmpty();
    }

    @Test
    void aFilterMayDropAndStackTokens() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder()
                        .defineFilter(
                                "short",
                                tokens -> tokens.stream()
                                        .filter(token -> token.length() > 2)
                                        .toList())
                        .defineFilter(
                                "british",
                                tokens -> tokens.stream()
                                        .flatMap(token -> Stream.of(
                                                        token,
                                                        token.withTerm(
                                                                token.term().replace("OUR", "OR")))
                                                .distinct())
                                        .toList())
                        .tokenizer(t -> t.filters(List.of("short", "british")).stemming()),
                "colours of autumn",
                "color autumn");
        assertThat(keys(index, "color")).containsExactly(1, 2);
        assertThat(keys(index, "\"color of aut*\"")).containsExactly(1);
        assertThat(index.snapshot().analyze("Unspecified", "of colours"))
                .extracting(stage ->
                        stage.name() + stage.tokens().stream().map(Token::term).toList())
                .containsExactly(
                        "tokenize[OF, COLOURS]",
                        "filter short[COLOURS]",
                        "filter british[COLOURS, COLORS]",
                        "stem[COLOUR, COLOR]");
    }

    @Test
    void aMissingOrFaultyFilterIsNamed() {
        IndexBuilder<Integer> builder = backend.builder().tokenizer(t -> t.filters(List.of("swap")));
        assertThatThrownBy(builder::build)
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("'swap'", "defineFilter");
        FullTextIndex<Integer> index =
                open(builder.defineFilter("swap", tokens -> List.of(tokens.get(1), tokens.get(0))));
        assertThatThrownBy(() -> index.add(1, "two words")).hasMessageContainingAll("'swap'", "out of order");
        assertThat(index.size()).isZero();
    }

    @Test
    void everyOptionSurvivesJson() {
        Schema schema = Schema.fromJson("""
                {"tokenizer": {"keyword": true, "replace": {"ø": "oe"}, "filters": ["b", "a"], "stopList": "german",
                               "stopWords": ["um", "er"], "phonetic": "close"}}""");
        assertThat(schema.tokenizer())
                .isEqualTo(Schema.empty()
                        .tokenizer()
                        .keyword(true)
                        .replace("ø", "oe")
                        .filters(List.of("b", "a"))
                        .stopList("german")
                        .stopWords(List.of("er", "um"))
                        .phonetic(Phonetic.CLOSE));
        assertThat(Schema.fromJson(schema.toJson())).isEqualTo(schema);
        assertThatThrownBy(() -> Schema.fromJson("{\"tokenizer\": {\"stopWords\": \"german\"}}"))
                .hasMessageContainingAll("tokenizer.stopWords", "stopList");
        assertThatThrownBy(() -> Schema.fromJson("{\"tokenizer\": {\"replace\": {\"\": \"x\"}}}"))
                .hasMessageContainingAll("tokenizer.replace", "empty");
    }

    @Test
    void theManualsFirstExample() {
        IndexBuilder<Integer> builder = FullTextIndex.builder(Keys.INT)
                .tokenizer(t -> t.stemming("german").stopList("german"))
                .field("body", f -> f.extractor(Extractors.HTML))
                .field("name", f -> f.tokenizer(t -> t.replace("ø", "oe").phonetic(Phonetic.CLOSE)))
                .field("city", f -> f.tokenizer(t -> t.keyword(true)));
        FullTextIndex<Integer> index = open(builder.backend(backend.create()));
        index.add(Document.of(1)
                .field("body", "<p>Die H&auml;user")
                .field("name", "Mayer")
                .field("city", "Bad Ems"));
        assertThat(keys(index, "das haus meier city=\"bad ems\"")).containsExactly(1);
    }

    @Test
    void theManualsFilter() {
        IndexBuilder<Integer> builder = FullTextIndex.builder(Keys.INT)
                .defineFilter(
                        "zeros",
                        tokens -> tokens.stream()
                                .map(token -> token.withTerm(token.term().replaceFirst("^0+(?=\\d)", "")))
                                .toList())
                .tokenizer(t -> t.filters(List.of("zeros")));
        assertThat(keys(indexOf(builder.backend(backend.create()), "agent 007", "70"), "7"))
                .containsExactly(1);
    }
}
