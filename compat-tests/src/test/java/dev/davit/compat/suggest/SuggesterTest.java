package dev.davit.compat.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Suggester;
import dev.davit.analysis.Extractors;
import dev.davit.analysis.Phonetic;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.SearchTimeoutException;
import dev.davit.result.Suggestion;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuggesterTest extends OnEachBackend {

    @Test
    void completionsAreRankedByTheirHitsWithTheWordsBefore() {
        FullTextIndex<Integer> index = indexOf("shore", "shore", "shore ship", "old ship", "old shed", "old ship");
        assertThat(suggester(index).complete("Sh", 2))
                .containsExactly(new Suggestion("ship", 3), new Suggestion("shore", 3));
        assertThat(suggester(index).complete("Old sh", 5))
                .containsExactly(new Suggestion("Old ship", 2), new Suggestion("Old shed", 1));
        assertThat(complete(index, "-ship \"old sh")).containsExactly("-ship \"old shed");
        for (String finished : List.of("old ", "old -sh", "", "?", "sh ".repeat(400) + "sh")) {
            assertThat(complete(index, finished)).as(finished).isEmpty();
        }
    }

    @Test
    void aRareWordIsFoundByItsCompany() {
        String common = IntStream.range(0, 300).mapToObj(i -> "s" + i).collect(Collectors.joining(" "));
        assertThat(complete(indexOf(common, common, "puffin sanctuary"), "puffin s"))
                .containsExactly("puffin sanctuary");
    }

    @Test
    void completionsAgreeWithCountingEveryWord() {
        Random random = new Random(5);
        String[] texts = Stream.generate(
                        () -> Stream.generate(() -> word(random)).limit(6).collect(Collectors.joining(" ")))
                .limit(90)
                .toArray(String[]::new);
        FullTextIndex<Integer> index = indexOf(texts);
        for (int round = 0; round < 20; round++) {
            String before = round % 2 == 0 ? "" : word(random) + " ";
            String begun = word(random).substring(0, 1);
            List<Suggestion> plain = Stream.of(texts)
                    .map(text -> List.of(text.split(" ")))
                    .filter(words -> before.isEmpty() || words.contains(before.strip()))
                    .flatMap(words -> words.stream().distinct())
                    .filter(word -> word.startsWith(begun) && !word.equals(before.strip()))
                    .collect(Collectors.groupingBy(word -> word, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(word -> new Suggestion(
                            before + word.getKey(), word.getValue().intValue()))
                    .sorted(Comparator.<Suggestion>comparingInt(it -> -it.hits())
                            .thenComparing(Suggestion::text))
                    .limit(3)
                    .toList();
            assertThat(suggester(index).complete(before + begun, 3)).isEqualTo(plain);
        }
    }

    @Test
    void aStemIsOfferedOnlyIfItWasWritten() {
        assertThat(complete(indexOf(stemming(), "happy"), "hap")).containsExactly("happy");
        assertThat(complete(indexOf(stemming(), "happy"), "happi")).isEmpty();
        assertThat(complete(indexOf(stemming(), "ships shipping", "ships"), "sh"))
                .containsExactly("ships");
        assertThat(complete(indexOf(stemming(), "ship ships"), "sh")).containsExactly("ship");
        assertThat(complete(indexOf(stemming(), "ship shipping"), "shipp")).containsExactly("shipping");
    }

    @Test
    void aFewStoredTitlesDoNotOutvoteTheText() {
        FullTextIndex<Integer> index =
                open(stemming().field("title", f -> f.stored(true)).field("body"));
        index.add(Document.of(0).field("title", "Generator"));
        index.add(Document.of(1).field("body", "generation"));
        index.add(Document.of(2).field("body", "generation"));
        assertThat(complete(index, "gen")).containsExactly("generation");
    }

    @Test
    void otherAnalysisGivesRealWordsToo() {
        FullTextIndex<Integer> index = open(backend.builder()
                .field(
                        "french",
                        f -> f.stored(true).tokenizer(t -> t.stemming("french").stopList("french")))
                .field("page", f -> f.extractor(Extractors.HTML))
                .field("name", f -> f.tokenizer(t -> t.phonetic(Phonetic.LOOSE)))
                .field("city", f -> f.tokenizer(t -> t.keyword(true))));
        index.add(Document.of(1)
                .field("french", "les pommes mangées")
                .field("page", "<b>P</b>eaches<script>pear</script>")
                .field("name", "Philipp")
                .field("city", "New York"));
        assertThat(complete(index, "p")).containsExactly("peaches", "philipp", "pommes");
        assertThat(complete(index, "man")).containsExactly("mangées");
        assertThat(complete(index, "le")).isEmpty();
        assertThat(complete(index, "~")).isEmpty();
        assertThat(complete(index, "new y")).containsExactly("\"new york\"");
        assertThat(correct(index, "mangeess")).contains("mangées");
    }

    @Test
    void aThesaurusLendsItsWordsAndNotItsStems() {
        FullTextIndex<Integer> index =
                indexOf(stemming().thesaurus(t -> t.synonyms("bliss", "happiness", "high spirits")), "bliss");
        assertThat(complete(index, "h")).containsExactly("happiness", "high");
    }

    @Test
    void storedTextGivesTheAccentsAndAFieldNarrowsTheWords() {
        FullTextIndex<Integer> index = open(backend.builder()
                .field("title", f -> f.stored(true))
                .field("body", f -> f.tokenizer(t -> t.stemming()))
                .field("code", f -> f.tokenizer(t -> t.caseInsensitive(false))));
        index.add(
                Document.of(1).field("title", "Brücke").field("body", "bravery").field("code", "BrX"));
        assertThat(complete(index, "Br")).containsExactly("BrX", "bravery", "brücke");
        assertThat(complete(index, "title:br")).containsExactly("title:brücke");
        assertThat(correct(index, "title:bruke")).contains("title:brücke");
    }

    @Test
    void removedDocumentsSuggestNothing() {
        FullTextIndex<Integer> index = indexOf(stemming(), "sailing", "sailing", "sailed", "saint");
        List.of(1, 2, 4).forEach(index::remove);
        assertThat(suggester(index).complete("sai", 5)).containsExactly(new Suggestion("sailed", 1));
    }

    @Test
    void unknownWordsAreCorrectedToWhatHasHits() {
        FullTextIndex<Integer> index = indexOf("white whale", "whole loaf", "whole milk", "lighthouse keeper 1234");
        assertThat(suggester(index).didYouMean("whyle")).contains(new Suggestion("whole", 2));
        assertThat(correct(index, "White whyle!")).contains("White whale!");
        assertThat(correct(index, "whyle white")).contains("whale white");
        assertThat(correct(index, "\"lgthose keeper\"")).isEmpty();
        assertThat(correct(index, "\"ligthhose keper\" -milc")).contains("\"lighthouse keeper\" -milc");
        for (String text : List.of("white whale", "white loaf", "white zzzzzz", "1235", "", "whyl*")) {
            assertThat(correct(index, text)).as(text).isEmpty();
        }
    }

    @Test
    void aCorrectionIsAWordAndTheNearestWins() {
        FullTextIndex<Integer> index = indexOf(stemming(), "happiness", "marlin", "margins", "margins");
        assertThat(correct(index, "hapiness")).contains("happiness");
        assertThat(correct(index, "narlin")).contains("marlin");
    }

    @Test
    void aTimeLimitHolds() {
        Suggester hurried = suggester(indexOf("ship")).within(Duration.ZERO);
        assertThatThrownBy(() -> hurried.complete("s", 1)).isInstanceOf(SearchTimeoutException.class);
        assertThatThrownBy(() -> hurried.didYouMean("shp")).isInstanceOf(SearchTimeoutException.class);
    }

    private IndexBuilder<Integer> stemming() {
        return backend.builder().tokenizer(t -> t.stemming());
    }

    private static String word(Random random) {
        return random.ints(1 + random.nextInt(3), 'a', 'f')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static Suggester suggester(FullTextIndex<Integer> index) {
        return index.snapshot().suggester();
    }

    private static List<String> complete(FullTextIndex<Integer> index, String text) {
        return suggester(index).complete(text, 5).stream().map(Suggestion::text).toList();
    }

    private static Optional<String> correct(FullTextIndex<Integer> index, String text) {
        return suggester(index).didYouMean(text).map(Suggestion::text);
    }
}
