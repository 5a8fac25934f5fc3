package dev.davit.compat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.analysis.Phonetic;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.SchemaException;
import dev.davit.result.SnippetOptions;
import dev.davit.result.Suggestion;
import dev.davit.schema.Schema;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest extends OnEachBackend {
    @ParameterizedTest
    @CsvSource({
        "arabic, الكتاب, كتاب, في",
        "armenian, գրքերում, գրքեր, այդ",
        "basque, liburuak, liburu, eta",
        "catalan, cantaven, cantar, amb",
        "danish, bøgerne, bøger, og",
        "dutch, boeken, boek, het",
        "english, running, runs, the",
        "estonian, raamatutes, raamatud, ja",
        "finnish, taloissa, talossa, ja",
        "french, mangées, manger, les",
        "german, Häuser, Haus, für",
        "greek, ανθρώπους, άνθρωπος, και",
        "hindi, किताबें, किताब, और",
        "hungarian, házakban, ház, és",
        "indonesian, membaca, baca, yang",
        "irish, bhád, bád, agus",
        "italian, abbandonò, abbandonare, della",
        "lithuanian, knygomis, knyga, ir",
        "nepali, किताबहरू, किताब, पनि",
        "norwegian, bøkene, bøker, og",
        "portuguese, informações, informação, não",
        "romanian, lucrați, lucrăm, sau",
        "russian, книгами, книга, что",
        "serbian, knjigama, knjiga, ili",
        "spanish, información, informaciones, más",
        "swedish, bilarna, bil, och",
        "tamil, புத்தகங்கள், புத்தகம், ஒரு",
        "turkish, kitapları, kitap, ve"
    })
    void eachLanguageStemsAndStops(String language, String form, String otherForm, String stopWord) {
        String text = stopWord + " " + form;
        assertThat(keys(indexOf(text), otherForm)).isEmpty();
        assertThat(keys(indexOf(backend.builder().tokenizer(t -> t.stemming(language)), text), stopWord))
                .containsExactly(1);

        FullTextIndex<Integer> index = indexOf(
                backend.builder().tokenizer(t -> t.stemming(language).stopList(language)), text, otherForm, "zzz");
        assertThat(keys(index, otherForm)).containsExactly(1, 2);
        assertThat(keys(index, form)).containsExactly(1, 2);
        assertThat(keys(index, stopWord)).isEmpty();
        for (int length = 1; length <= form.length(); length++) {
            assertThat(keys(index, form.substring(0, length) + "*")).contains(1);
        }
    }

    @Test
    void accentsMayBeLeftOutOnEitherSide() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder().tokenizer(t -> t.stemming("french")),
                "pommes mangées",
                "pommes mangees",
                "pommes MANGE\u0301ES");
        assertThat(keys(index, "mangees")).containsExactly(1, 2, 3);
        assertThat(keys(index, "\"pomme mangées\"")).containsExactly(1, 2, 3);
        assertThat(keys(index, "manger")).containsExactly(1, 3);
    }

    @Test
    void neitherStemsNorCodesAreSuggested() {
        FullTextIndex<Integer> index =
                indexOf(backend.builder().tokenizer(t -> t.stemming("french").phonetic(Phonetic.LOOSE)), "mangées");
        assertThat(index.snapshot().suggester().complete("ma", 9))
                .extracting(Suggestion::text)
                .containsExactly("mangees");
    }

    @Test
    void accentsCanBeKept() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder().tokenizer(t -> t.stemming("swedish").accentInsensitive(false)), "Båtarna", "bat");
        assertThat(keys(index, "BÅT")).containsExactly(1);
    }

    @Test
    void aThesaurusWorksOnWordsWithTwoStems() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder()
                        .tokenizer(t -> t.stemming("french"))
                        .thesaurus(t -> t.synonyms("lycée", "école privée")),
                "un lycée neuf",
                "une école");
        assertThat(keys(index, "\"écoles privées neuf\"")).containsExactly(1);
    }

    @Test
    void eachFieldHasItsOwnLanguage() {
        FullTextIndex<Integer> index = open(backend.builder().schema(Schema.fromJson("""
                {"tokenizer": {"stemming": "english"}, "fields": {"en": {}, "de": {"tokenizer": {"stemming": "german"}}}}""")));
        index.add(Document.of(1).field("en", "houses"));
        index.add(Document.of(2).field("de", "Häuser"));
        assertThat(keys(index, "housing | haus")).containsExactly(1, 2);
    }

    @Test
    void anUnknownLanguageIsNamedWithTheKnownOnes() {
        assertThatThrownBy(() ->
                        backend.builder().tokenizer(t -> t.stopList("germna")).build())
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("stop list 'germna'", "german");
    }

    @Test
    void chineseJapaneseAndKoreanMixWithLatin() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder().tokenizer(t -> t.stemming()),
                "Kotlin을 도서관에서 배운다",
                "東京タワーでＫｏｔｌｉｎを学ぶ",
                "用Kotlin写tests",
                "관서도");
        assertThat(keys(index, "kotlin")).containsExactly(1, 2, 3);
        assertThat(keys(index, "도서관")).containsExactly(1);
        assertThat(keys(index, "도서*")).containsExactly(1);
        assertThat(keys(index, "ﾀﾜｰ")).containsExactly(2);
        assertThat(keys(index, "kotlin写test")).containsExactly(3);
        assertThat(best(index, "도서관 kotlin")
                        .snippet("Unspecified", List.of("Kotlin을 도서관에서 배운다"), SnippetOptions.defaults())
                        .toHtml())
                .isEqualTo("<mark>Kotlin</mark>을 <mark>도서관</mark>에서 배운다");
        assertThat(best(index, "도서관").phrases("Kotlin을 도서관에서 배운다").values()).containsExactly(List.of("도서관"));
    }
}
