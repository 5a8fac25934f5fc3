package dev.davit.compat;

import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hits;
import dev.davit.IndexBuilder;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.query.Query;
import dev.davit.result.Location;
import dev.davit.result.Suggestion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small inputs of the kinds that trip up search libraries. */
class UserCasesTest extends OnEachBackend {

    @Test
    void aWordIsNotConfusedWithItsNeighboursInAnyOrderOfArrival() {
        List<String> words = List.of("carton", "carted", "cartons");
        for (String order : List.of("123", "132", "213", "231", "312", "321")) {
            List<Document<Integer>> documents = order.chars()
                    .mapToObj(digit -> Document.of(digit - '0').text(words.get(digit - '1')))
                    .toList();
            FullTextIndex<Integer> batched = indexOf();
            FullTextIndex<Integer> oneByOne = indexOf();
            batched.addAll(documents);
            documents.forEach(oneByOne::add);
            assertThat(keys(batched, "carton")).containsExactly(1);
            assertThat(keys(oneByOne, "carton")).containsExactly(1);
        }
    }

    @Test
    void aFieldRestrictsWildcardAndFuzzyWords() {
        FullTextIndex<Integer> index = indexOf();
        index.add(Document.of(1).field("name", "otter"));
        index.add(Document.of(2).field("name", "vole").field("note", "otter"));
        assertThat(keys(index, "name=ott*")).containsExactly(1);
        assertThat(keys(index, "name=?oter")).containsExactly(1);
    }

    @Test
    void aStarInAPhraseNeedsAWord() {
        FullTextIndex<Integer> index = indexOf("salt and vinegar", "and then");
        assertThat(keys(index, "\"* and *\"")).containsExactly(1);
        assertThat(locations(index, "\"* and *\"")).hasSize(3);
    }

    @Test
    void aWordIsNotNearItself() {
        FullTextIndex<Integer> index = indexOf("one knock only", "knock knock");
        assertThat(keys(index, "knock ~2 knock")).containsExactly(2);
        assertThat(keys(index, "\"knock knock\"")).containsExactly(2);
    }

    @Test
    void onlyTheWordsThatAreNearAreLocated() {
        FullTextIndex<Integer> index = indexOf("hot tea and much later more tea", "cold dark night");
        assertThat(locations(index, "hot ~1 tea")).containsExactly(new Location(0, 0, 3), new Location(1, 4, 3));
        assertThat(locations(index, "cold ~2> night")).containsExactly(new Location(0, 0, 4), new Location(2, 10, 5));
    }

    @Test
    void wordsMayMatchInDifferentFields() {
        FullTextIndex<Integer> index = indexOf();
        index.add(Document.of(1).field("make", "Volvo").field("body", "estate"));
        assertThat(keys(index, "volvo estate")).containsExactly(1);
        assertThat(best(index, "volvo estate").fields()).containsOnlyKeys("make", "body");
    }

    @Test
    void wildcardAndFuzzyWordsExpandWithoutLimit() {
        FullTextIndex<Integer> orders = indexOf(numbered("order sku%04d", 2_000));
        for (String query : List.of("\"order sku*\"", "sku*")) {
            assertThat(orders.search(query).all()).hasSize(2_000).allMatch(hit -> hit.score() > 7);
        }
        assertThat(keys(indexOf(numbered("part%02d", 100)), "?2,2?part00")).hasSize(100);
        assertThat(keys(indexOf("accommodation"), "?3,3?akomodation")).containsExactly(1);
    }

    @Test
    void fieldLengthsAreExact() {
        Hits<Integer> hits = indexOf("kiwi" + " x".repeat(40), "kiwi" + " x".repeat(39))
                .search("kiwi")
                .all();
        assertThat(hits.keys()).containsExactly(2, 1);
        assertThat(hits.get(0).score()).isGreaterThan(hits.get(1).score());
    }

    @Test
    void removedDocumentsLeaveNoTraceInScores() {
        FullTextIndex<Integer> index = indexOf("fig", "plum", "plum", "fig", "fig", "fig", "fig", "fig");
        IntStream.rangeClosed(4, 8).forEach(index::remove);
        assertSameResults(index.snapshot(), indexOf("fig", "plum", "plum").snapshot(), Query.parse("fig | plum"));
    }

    @Test
    void thousandsOfDynamicFields() {
        FullTextIndex<Integer> index = open(backend.builder().dynamicFields("attrs", f -> f));
        index.addAll(IntStream.range(0, 5_000)
                .mapToObj(i -> Document.of(i).dynamicField("attrs", "k" + i, "yes"))
                .toList());
        assertThat(keys(index, "k4999=yes")).containsExactly(4999);
        assertThat(keys(index, "yes")).hasSize(5_000);
        assertThat(best(index, "yes").fields()).hasSize(1);
    }

    @Test
    void symbolsBelongToAWord() {
        assertThat(keys(indexOf("C++ primer", "C primer"), "C++")).containsExactly(1);
    }

    @Test
    void foldingDoesNotMoveLocations() {
        assertThat(locations(indexOf("Große Brücke"), "brucke")).containsExactly(new Location(1, 6, 6));
    }

    @Test
    void charactersOutsideTheBasicPlaneSurviveSaving() throws IOException {
        FullTextIndex<Integer> index = open(on(backend.create().load(saved(indexOf("go🦊go", "go🦉go")))));
        assertThat(keys(index, "go🦊go")).containsExactly(1);
        assertThat(keys(index, "go%go")).containsExactly(1, 2);
    }

    @Test
    void anyPartOfARunOfChineseIsFound() {
        FullTextIndex<Integer> index = indexOf("Kotlin入门教程", "我喜欢图书馆");
        assertThat(keys(index, "kotlin")).containsExactly(1);
        assertThat(keys(index, "教程")).containsExactly(1);
        assertThat(keys(index, "图书")).containsExactly(2);
        assertThat(keys(index, "书图")).isEmpty();
    }

    @Test
    void wildcardsSeeWordsAsTheyWereWritten() {
        FullTextIndex<Integer> index =
                indexOf(backend.builder().tokenizer(t -> t.stemming()), "navigation", "organise", "organize");
        for (int typed = 1; typed <= "navigation".length(); typed++) {
            assertThat(keys(index, "navigation".substring(0, typed) + "*")).containsExactly(1);
        }
        assertThat(keys(index, "organi%e")).containsExactly(2, 3);
    }

    @Test
    void aSuggestionIsAWordAndNotItsStem() {
        FullTextIndex<Integer> index = indexOf(backend.builder().tokenizer(t -> t.stemming()), "happiness");
        assertThat(index.snapshot().suggester().complete("hap", 10)).containsExactly(new Suggestion("happiness", 1));
    }

    @Test
    void theThesaurusIsStemmedWithItsField() {
        IndexBuilder<Integer> builder =
                backend.builder().tokenizer(t -> t.stemming()).thesaurus(t -> t.synonyms("sofa", "couch"));
        assertThat(keys(indexOf(builder, "two couches"), "sofas")).containsExactly(1);
    }

    @Test
    void aThesaurusEntryOfSeveralWordsMatchesOnlyWhole() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder().thesaurus(t -> t.synonyms("tv", "television set")),
                "television set",
                "chess set",
                "tv");
        assertThat(keys(index, "tv")).containsExactly(1, 3);
        assertThat(keys(index, "\"television set\"")).containsExactly(1, 3);
    }

    @Test
    void aStopWordKeepsItsPlace() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder()
                        .tokenizer(t -> t.stopWords(List.of("of")))
                        .thesaurus(t -> t.synonyms("poa", "power of attorney")),
                "power of attorney form",
                "bag of nails",
                "bag nails",
                "new poa form");
        assertThat(keys(index, "\"poa form\"")).containsExactly(1, 4);
        assertThat(keys(index, "\"new power of attorney form\"")).containsExactly(4);
        assertThat(keys(index, "\"bag of nails\"")).containsExactly(2);
    }

    @Test
    void aSearchBoxTakesStraySigns() {
        FullTextIndex<Integer> index = indexOf(backend.builder().syntax("box"), "error: disk full");
        for (String typed : List.of("error: disk (full", "disk\"", "full!")) {
            assertThat(keys(index, typed)).as(typed).containsExactly(1);
        }
        assertThat(keys(index, "~")).isEmpty();
    }

    @Test
    void aRareLongerWordDoesNotBeatTheWordThatWasTyped() {
        FullTextIndex<Integer> index =
                indexOf(backend.builder().syntax("box"), "cream", "cream soda", "cream tea", "creamy dip");
        assertThat(index.search("cream").all().keys()).hasSize(4).endsWith(4);
    }

    @Test
    void aBeginningBeatsATypo() {
        FullTextIndex<Integer> index = indexOf(backend.builder().syntax("box"), "K1234", "K133");
        assertThat(index.search("K123").all().keys()).containsExactly(1, 2);
    }

    @Test
    void twoIndexesShareOneStream() throws IOException {
        InputStream in = saved(indexOf("first"), indexOf("other", "second"));
        assertThat(keys(open(on(backend.create().load(in))), "first | second")).containsExactly(1);
        assertThat(keys(open(on(backend.create().load(in))), "first | second")).containsExactly(2);
        assertThat(in.read()).isEqualTo(-1);
    }

    @Test
    void anUnfilledFieldAndAnEmptyIndexSurviveSaving() throws IOException {
        InputStream in = saved(
                indexOf(backend.builder().field("idle"), "ship"),
                open(backend.builder().field("idle")));
        for (int size : new int[] {1, 0}) {
            FullTextIndex<Integer> index = open(on(backend.create().load(in)));
            assertThat(keys(index, "idle=ship | idle=s* | idle=\"?ship a\"")).isEmpty();
            assertThat(keys(index, "ship")).hasSize(size);
            assertThat(index.plan("ship ~ s*").root().resultingDocumentCount()).isZero();
        }
    }

    private static String[] numbered(String format, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.format(Locale.ROOT, format, i))
                .toArray(String[]::new);
    }

    private static InputStream saved(FullTextIndex<?>... indexes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (FullTextIndex<?> index : indexes) {
            index.snapshot().save(out);
        }
        return new ByteArrayInputStream(out.toByteArray());
    }
}
