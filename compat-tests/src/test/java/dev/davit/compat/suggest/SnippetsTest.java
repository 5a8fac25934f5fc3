package dev.davit.compat.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.analysis.Extractors;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.QueryException;
import dev.davit.result.Snippet;
import dev.davit.result.SnippetOptions;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SnippetsTest extends OnEachBackend {
    private static final SnippetOptions DEFAULTS = SnippetOptions.defaults();
    private static final String WAVES = "wave ".repeat(60);

    @Test
    void shortTextIsShownWhole() {
        assertThat(cut("brucke", DEFAULTS, "Große\n\t Brücke!")).isEqualTo("Große [Brücke]!");
    }

    @Test
    void thePassageWithTheMostWordsWins() {
        String text = "ship ship ship " + WAVES + "a ship ran aground here " + WAVES;
        assertThat(cut("ship aground", DEFAULTS.withLength(40).withPassages(1), text))
                .isEqualTo("… a [ship] ran [aground] here wave wave …");
    }

    @Test
    void wordsThatAreFarApartGetAPassageEach() {
        String text = WAVES + "old ship sank " + WAVES + "great storm came";
        assertThat(cut("ship storm", DEFAULTS.withContext(6, 5).withEllipsis(" ~ "), text))
                .isEqualTo("~ old [ship] sank ~ great [storm] came");
    }

    @Test
    void wordsAreCutOnlyIfAsked() {
        SnippetOptions narrow = DEFAULTS.withContext(3, 4);
        assertThat(cut("ship", narrow, "ancient ship foundered")).isEqualTo("… [ship] …");
        assertThat(cut("ship", narrow.withWholeWords(false), "ancient ship foundered"))
                .isEqualTo("… nt [ship] fou …");
    }

    @Test
    void adjacentMatchesAreMergedIfAsked() {
        assertThat(cut("white whale", DEFAULTS, "white whale, white")).isEqualTo("[white] [whale], [white]");
        assertThat(cut("white whale", DEFAULTS.withMergedMatches(true), "white whale, white"))
                .isEqualTo("[white whale], [white]");
    }

    @Test
    void chineseIsCutBetweenCharactersAndLatinBetweenWords() {
        assertThat(cut("教程", DEFAULTS.withContext(4, 3), "学习Kotlin入门教程很有意思的")).isEqualTo("… 入门[教程]很有意 …");
    }

    @Test
    void valuesAreToldApart() {
        assertThat(cut("boat", DEFAULTS, "ship", "boat")).isEqualTo("ship | [boat]");
    }

    @Test
    void htmlEscapesTheTextButNotTheTemplate() {
        Snippet snippet = hit("a<b", "<img src='x'> & \"$1\" a<b").snippet("body");
        assertThat(snippet.toHtml()).isEqualTo("&lt;img src=&#39;x&#39;&gt; &amp; &quot;$1&quot; <mark>a&lt;b</mark>");
        assertThat(snippet.toHtml("<b>$1</b>")).endsWith("<b>a&lt;b</b>");
        assertThatThrownBy(() -> snippet.toHtml("<b>")).hasMessageContaining("$1");
    }

    @Test
    void markupIsLeftOutOfSuppliedText() {
        String page = "<h1>Log</h1><p>An <em class='ship'>old ship</em>.</p>";
        FullTextIndex<Integer> index = open(backend.builder().field("body", f -> f.extractor(Extractors.XML)));
        index.add(Document.of(1).field("body", page));
        Hit<Integer> hit = best(index, "ship");
        assertThat(hit.snippet("BODY", List.of(page), DEFAULTS).toText("[$1]")).isEqualTo("Log An old [ship].");
        assertThatThrownBy(() -> hit.snippet("body")).hasMessageContaining("'body' is not stored");
        assertThatThrownBy(() -> hit.snippet("body", List.of("Log"), DEFAULTS)).hasMessageContaining("shorter");
        assertThatThrownBy(() -> hit.snippet("bdy")).isInstanceOf(QueryException.class);
    }

    @Test
    void entitiesOfAPageAreDecodedAndThenEscapedOnce() {
        FullTextIndex<Integer> index = open(backend.builder()
                .field("body", f -> f.extractor(Extractors.HTML).stored(true)));
        index.add(Document.of(1).field("body", "<p>A <b>c</b>af&eacute; &amp; &lt;bar&gt;</p><script>cafe()</script>"));
        assertThat(best(index, "cafe").snippet("body").toHtml()).isEqualTo("A <mark>café</mark> &amp; &lt;bar&gt;");
    }

    @Test
    void aFieldThatDidNotMatchGivesItsBeginning() {
        FullTextIndex<Integer> index = open(backend.builder()
                .field("title")
                .field("body", f -> f.stored(true))
                .field("note", f -> f.stored(true)));
        index.add(Document.of(1).field("title", "ship").field("body", "one two three four"));
        assertThat(best(index, "ship").snippet("body", DEFAULTS.withLength(12))).hasToString("one two …");
        assertThat(best(index, "ship").snippet("note").parts()).isEmpty();
    }

    @Test
    void anySnippetFitsItsLengthShowsAMatchAndIsMadeOfTheText() {
        Random random = new Random(3);
        List<String> words = List.of("ship", "storm", "a", "wave", "图书馆", "🦊🦉", "é́", "long".repeat(12), "x,y");
        FullTextIndex<Integer> index = open(backend.builder().field("body", f -> f.stored(true)));
        index.addAll(Stream.iterate(0, key -> key + 1)
                .limit(100)
                .map(key -> Document.of(key)
                        .field(
                                "body",
                                random.ints(1 + random.nextInt(80), 0, words.size())
                                        .mapToObj(words::get)
                                        .collect(Collectors.joining(" "))))
                .toList());
        for (String query : List.of("ship | storm", "图书", "lo*", "*")) {
            for (Hit<Integer> hit : index.search(query).all()) {
                SnippetOptions options = DEFAULTS.withLength(1 + random.nextInt(random.nextBoolean() ? 20 : 300))
                        .withPassages(1 + random.nextInt(4))
                        .withWholeWords(random.nextBoolean())
                        .withMergedMatches(random.nextBoolean());
                check(
                        hit,
                        random.nextBoolean() ? options : options.withContext(random.nextInt(30), random.nextInt(30)));
            }
        }
    }

    private static void check(Hit<Integer> hit, SnippetOptions options) {
        String text = hit.document().fields().get("body").get(0);
        Snippet snippet = hit.snippet("body", options);
        String shown = snippet.toString();
        assertThat(shown.length()).as(shown).isLessThanOrEqualTo(options.length());
        assertThat(shown.codePoints()).as(shown).noneMatch(c -> Character.getType(c) == Character.SURROGATE);
        if (options.length() >= 12) {
            assertThat(snippet.parts()).as(shown).anyMatch(Snippet.Part::matched);
        }
        List<String> passages = Stream.of(shown.split(" ?… ?"))
                .filter(passage -> !passage.isEmpty())
                .toList();
        assertThat(passages).as(shown).hasSizeLessThanOrEqualTo(options.passages());
        int at = 0;
        for (String passage : passages) {
            assertThat(text.substring(at)).contains(passage);
            at = text.indexOf(passage, at) + passage.length();
        }
    }

    private String cut(String query, SnippetOptions options, String... values) {
        return hit(query, values).snippet("body", options).toText("[$1]");
    }

    private Hit<Integer> hit(String words, String... values) {
        FullTextIndex<Integer> index = open(backend.builder().syntax("simple").field("body", f -> f.stored(true)));
        index.add(Document.of(1).field("body", List.of(values)));
        return best(index, words);
    }
}
