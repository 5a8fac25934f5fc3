package dev.davit.compat.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Snapshot;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.SearchTimeoutException;
import dev.davit.migrate.Migration;
import dev.davit.query.SearchBox;
import dev.davit.result.Suggestion;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchBoxTest extends OnEachBackend {

    @Test
    void straySignsAreText() {
        FullTextIndex<Integer> index = boxOf("error: disk full");
        for (String typed : List.of("+disk", "disk~", "disk | full", "\"disk")) {
            assertThat(ranked(index, typed)).as(typed).containsExactly(1);
        }
        for (String typed : List.of("", " ", "-", "\"\"", "*", ":")) {
            assertThat(ranked(index, typed)).as(typed).isEmpty();
        }
    }

    @Test
    void quotesExclusionsAndFields() {
        FullTextIndex<Integer> index = open(backend.builder().syntax("box"));
        index.add(Document.of(1).field("title", "white whale").field("body", "seen at 12:30"));
        index.add(Document.of(2).field("title", "whale").field("body", "white sails"));
        assertThat(keys(index, "white whale")).containsExactly(1, 2);
        assertThat(keys(index, "“white whale”")).containsExactly(1);
        assertThat(keys(index, "\"white wh")).containsExactly(1);
        assertThat(keys(index, "whale -sails")).containsExactly(1);
        assertThat(keys(index, "whale -sail")).containsExactly(1, 2);
        assertThat(keys(index, "-title:\"white whale\"")).containsExactly(2);
        assertThat(keys(index, "Body:white")).containsExactly(2);
        assertThat(keys(index, "12:30")).containsExactly(1);
    }

    @Test
    void onlyAnUnfinishedLastWordIsAPrefix() {
        FullTextIndex<Integer> index = boxOf("harbour master");
        assertThat(ranked(index, "harbour ma")).containsExactly(1);
        assertThat(ranked(index, "harbour ma ")).isEmpty();
        assertThat(ranked(index, "har master")).isEmpty();
    }

    @Test
    void longerWordsMayHaveMoreTypos() {
        FullTextIndex<Integer> index = boxOf("cod", "whale", "lighthouse");
        assertThat(ranked(index, "cad")).isEmpty();
        assertThat(ranked(index, "whael")).containsExactly(2);
        assertThat(ranked(index, "wheel")).isEmpty();
        assertThat(ranked(index, "ligthhose")).containsExactly(3);
        assertThat(ranked(index, "\"whael\"")).isEmpty();
    }

    @Test
    void typosAreCountedInWordsAndNotInTheirStems() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder().syntax("box").tokenizer(t -> t.stemming()),
                "navigation",
                "shipping",
                "sit",
                "slipping",
                "whale");
        assertThat(ranked(index, "navigatoin")).containsExactly(1);
        assertThat(ranked(index, "shipping")).containsExactly(2, 4);
        assertThat(ranked(index, "whaels")).containsExactly(5);
    }

    @Test
    void exactThenPrefixThenTypoWhateverTheFrequenciesAndLengths() {
        Random random = new Random(8);
        List<String> forms = List.of("cream", "creamy", "dream");
        for (int round = 0; round < 12; round++) {
            int common = round % 3;
            int[] tiers = IntStream.range(0, 3 + random.nextInt(200))
                    .map(i -> i < 3 ? i : random.nextInt(30) == 0 ? random.nextInt(3) : common)
                    .toArray();
            FullTextIndex<Integer> index = boxOf(IntStream.of(tiers)
                    .mapToObj(tier -> "ice " + (forms.get(tier) + " ").repeat(1 + random.nextInt(1 + 9 * tier))
                            + "x ".repeat(random.nextInt(1 + 150 * (2 - tier))))
                    .toArray(String[]::new));
            for (String typed : List.of("cream", "ice cream")) {
                assertThat(ranked(index, typed).stream()
                                .map(key -> tiers[key - 1])
                                .toList())
                        .as("round %d: %s", round, typed)
                        .hasSize(tiers.length)
                        .isSorted();
            }
        }
    }

    @Test
    void wordsThatStandCloseScoreMore() {
        String[] texts = {"fishing a b c d e boat", "a b c d e f fishing boat"};
        assertThat(ranked(boxOf(texts), "fishing boat")).containsExactly(2, 1);
        assertThat(ranked(boxOf(SearchBox.standard().withCloseness(false), texts), "fishing boat"))
                .containsExactly(1, 2);
    }

    @Test
    void theFallbackFindsTheDocumentsWithMostOfTheWords() {
        String[] texts = {"red fox den", "red fox", "red hen", "owl"};
        FullTextIndex<Integer> index = indexOf(backend.builder().syntax("box-relaxed"), texts);
        assertThat(keys(boxOf(texts), "red fox owl")).isEmpty();
        assertThat(keys(index, "red fox den")).containsExactly(1);
        assertThat(keys(index, "red fox owl")).containsExactly(1, 2);
        assertThat(keys(index, "red fox owl -fox")).containsExactly(3, 4);
    }

    @Test
    void prefixesAndTyposCanBeTurnedOff() {
        String[] texts = {"cream", "creamery", "dream"};
        assertThat(keys(boxOf(SearchBox.standard().withPrefix(false), texts), "cream"))
                .containsExactly(1, 3);
        assertThat(keys(boxOf(SearchBox.standard().withTypos(false), texts), "cream"))
                .containsExactly(1, 2);
    }

    @Test
    void withoutPositionsAPhraseIsItsWords() throws IOException {
        Backend place = backend.create();
        Migration.of(Path.of("src/test/resources/migrate/js/lunr/index.json")).into(place);
        try (FullTextIndex<?> index = FullTextIndex.open(place)) {
            Snapshot<?> snapshot = index.snapshot();
            int withBoth = snapshot.search("harbour & tower").count();
            assertThat(withBoth).isPositive();
            for (String typed : List.of("\"tower harbour\"", "harbour tower ", "harbuor tower -\"a phrase\"")) {
                assertThat(snapshot.search(snapshot.parse(typed, "box")).count())
                        .as(typed)
                        .isEqualTo(withBoth);
            }
            assertThat(snapshot.suggester().complete("tower harb", 1))
                    .containsExactly(new Suggestion("tower harbour", withBoth));
        }
    }

    @Test
    void textOfAnyLengthIsTaken() {
        FullTextIndex<Integer> index = boxOf("ship");
        assertThat(ranked(index, "ship ".repeat(300_000))).containsExactly(1);
        assertThat(ranked(index, "s".repeat(2_000_000))).isEmpty();
        assertThat(ranked(index, "图".repeat(5_000))).isEmpty();
    }

    @Test
    void theSearchesOfParsingKeepToATimeLimit() {
        Snapshot<Integer> snapshot = boxOf("ship").snapshot();
        assertThat(snapshot.parse("ship", "box", Duration.ofMinutes(1))).isEqualTo(snapshot.parse("ship"));
        assertThatThrownBy(() -> snapshot.parse("shi", "box", Duration.ZERO))
                .isInstanceOf(SearchTimeoutException.class);
        assertThatThrownBy(() -> snapshot.parse("ship", "davit", Duration.ofMillis(-1)))
                .hasMessage("a time limit cannot be negative");
    }

    private FullTextIndex<Integer> boxOf(String... texts) {
        return indexOf(backend.builder().syntax("box"), texts);
    }

    private FullTextIndex<Integer> boxOf(SearchBox box, String... texts) {
        return indexOf(backend.builder().defineSyntax("mine", box).syntax("mine"), texts);
    }

    private static List<Integer> ranked(FullTextIndex<Integer> index, String typed) {
        return index.search(typed).all().keys();
    }
}
