package dev.davit.compat.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.analysis.Extractors;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.query.Query;
import dev.davit.result.Location;
import java.util.List;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.junit.jupiter.api.Test;

class StopWordsTest extends OnEachBackend {
    private IndexBuilder<Integer> stopping(String... words) {
        return backend.builder().tokenizer(t -> t.stopWords(List.of(words)));
    }

    @Test
    void aStopWordLeavesAGap() {
        FullTextIndex<Integer> index =
                indexOf(stopping("of"), "bag OF nails", "bag nails", "bag with nails", "of nails", "bag of");
        assertThat(keys(index, "\"bag of nails\"")).containsExactly(1, 3);
        assertThat(keys(index, "\"bag of nai*\"")).containsExactly(1, 3);
        assertThat(keys(index, "\"bag nails\"")).containsExactly(2);
        assertThat(keys(index, "bag ~1 nails")).containsExactly(2);
        assertThat(keys(index, "bag of nails")).containsExactly(1, 2, 3);
        assertThat(keys(index, "<<nails")).isEmpty();
        assertThat(keys(index, "bag>>")).containsExactly(5);
        assertThat(keys(index, "of | o*")).isEmpty();
    }

    @Test
    void theGapSurvivesTheEndOfAValueAndATag() {
        FullTextIndex<Integer> index = open(stopping("of").extractor(Extractors.XML));
        index.add(Document.of(1).text("bag of", "nails"));
        index.add(Document.of(2).text("bag <i>of</i> nails"));
        assertThat(keys(index, "\"bag of nails\"")).containsExactly(1, 2);
        assertThat(keys(index, "\"bag nails\"")).isEmpty();
    }

    @Test
    void aStopWordOfSeveralTokensGoesOnlyWhole() {
        FullTextIndex<Integer> index = indexOf(stopping("don't", "的"), "don't go", "Don Quixote", "我的书", "书给我");
        assertThat(keys(index, "don")).containsExactly(2);
        assertThat(keys(index, "我的书")).containsExactly(3);
    }

    @Test
    void aFieldThatKeepsTheWordDoesNotMakeItRequired() {
        FullTextIndex<Integer> index =
                open(stopping("of", "the").field("body").field("title", f -> f.tokenizer(t -> t)));
        index.add(Document.of(1).field("body", "bag of nails"));
        index.add(Document.of(2).field("body", "bag of nails").field("title", "of"));
        index.add(Document.of(3).field("title", "of the"));
        assertThat(index.search("bag of nails").all().keys()).containsExactly(2, 1);
        assertThat(index.search(index.snapshot().parse("bag of the nails", "box"))
                        .all()
                        .keys())
                .containsExactly(2, 1);
        assertThat(keys(index, "of")).containsExactly(2, 3);
        assertThat(keys(index, "of the")).containsExactly(3);
        assertThat(keys(index, "bag title=of")).containsExactly(2);
        assertThat(keys(index, "bag &! of")).containsExactly(1);
        assertThat(index.search(Query.all().and(Query.word("the"))).all().keys())
                .containsExactly(3);
    }

    @Test
    void theEnglishListIsLucenes() {
        List<String> words = EnglishAnalyzer.ENGLISH_STOP_WORDS_SET.stream()
                .map(word -> new String((char[]) word))
                .toList();
        FullTextIndex<Integer> index = indexOf(
                backend.builder().tokenizer(t -> t.stopList("english").stopWords(List.of("um"))),
                String.join(" ", words) + " um who");
        assertThat(locations(index, "*")).extracting(Location::tokenIndex).containsExactly(words.size() + 1);
    }
}
