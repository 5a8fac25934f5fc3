package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Keys;
import dev.davit.StoredDocument;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.DocumentException;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.query.Query;
import dev.davit.schema.Schema;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tags, numbers, dates and strings: how they are kept, and the queries that filter by them. */
class ValuesTest extends OnEachBackend {
    private static final Schema SCHEMA = Schema.fromJson("""
            {"values": {"genre": "tag", "price": "number", "published": "date", "link": "string"}}""");

    private FullTextIndex<Integer> index;

    @BeforeEach
    void fill() {
        index = open(backend.builder().schema(SCHEMA));
        index.addAll(List.of(
                Document.of(1)
                        .text("old ship")
                        .tag("genre", "sea", "crime", "sea", "")
                        .number("PRICE", 10, -0.0, Double.NaN)
                        .date("published", Instant.parse("2023-12-31T23:59:59.999999Z"))
                        .string("link", "b", "a", "b"),
                Document.of(2)
                        .text("ship")
                        .tag("genre", "true crime")
                        .number("price", 7.5)
                        .date("published", Instant.parse("2024-01-01T00:00:00Z")),
                Document.of(3).tag("genre", "Sea").date("published", Instant.parse("1969-07-20T20:17:00Z")),
                Document.of(4).text("ship")));
    }

    @Test
    void valuesComeBackByKeyAndWithHits() {
        for (StoredDocument<Integer> first :
                List.of(index.get(1).orElseThrow(), best(index, "old").document())) {
            assertThat(first.key()).isEqualTo(1);
            assertThat(first.tags("Genre")).containsExactly("crime", "sea");
            assertThat(first.numbers("price")).containsExactly(0.0, 10.0);
            assertThat(first.dates("published")).containsExactly(Instant.parse("2023-12-31T23:59:59.999Z"));
            assertThat(first.strings("link")).containsExactly("b", "a", "b");
            assertThat(first.fields()).isEmpty();
        }
        assertThat(index.get(4).orElseThrow().values("price")).isEmpty();
        assertThat(index.get(5)).isEmpty();
    }

    @Test
    void aFetchedDocumentOutlivesItsReplacement() {
        StoredDocument<Integer> before = index.get(2).orElseThrow();
        index.add(Document.of(2).number("price", 1));
        assertThat(before.numbers("price")).containsExactly(7.5);
        assertThat(index.get(2).orElseThrow().tags("genre")).isEmpty();
        assertThat(keys(index, "price==7.5")).isEmpty();
    }

    @Test
    void aTagMatchesWholeAndInItsOwnCase() {
        assertThat(keys(index, "genre==sea")).containsExactly(1);
        assertThat(keys(index, "genre==crime")).containsExactly(1);
        assertThat(keys(index, "genre==(Sea | \"true crime\")")).containsExactly(2, 3);
        assertThat(keys(index, "genre==()")).isEmpty();
        assertThat(keys(index, "genre==[a TO sea}")).containsExactly(1);
        assertThat(keys(index, "sea")).isEmpty();
    }

    @Test
    void aRangeIncludesOrLeavesOutEachEnd() {
        assertThat(keys(index, "price==[7.5 TO 10]")).containsExactly(1, 2);
        assertThat(keys(index, "price=={7.5 TO 10]")).containsExactly(1);
        assertThat(keys(index, "price==[7.5 TO 10}")).containsExactly(2);
        assertThat(keys(index, "price==[* TO -0]")).containsExactly(1);
        assertThat(keys(index, "price==[9 TO 8]")).isEmpty();
        assertThat(keys(index, "ship &! price==[* TO *]")).containsExactly(4);
    }

    @Test
    void aYearMonthOrDayStandsForAllOfItself() {
        assertThat(keys(index, "published==2023")).containsExactly(1);
        assertThat(keys(index, "published==[1969-07 TO 2023-12-31]")).containsExactly(1, 3);
        assertThat(keys(index, "published=={2023-12 TO *]")).containsExactly(2);
        assertThat(keys(index, "published==2024-01-01T01:00+01:00")).containsExactly(2);
        assertThat(index.search(Query.range("published").below(Instant.EPOCH))
                        .all()
                        .keys())
                .containsExactly(3);
    }

    @Test
    void aFilterAddsNothingToAScore() {
        Hit<Integer> filtered = best(index, "old & genre==sea^5");
        assertThat(filtered.score()).isEqualTo(best(index, "old").score());
        assertThat(filtered.fields()).containsOnlyKeys("Unspecified");
        assertThat(best(index, "genre==Sea").score()).isZero();
    }

    @Test
    void aBadFilterIsRefusedAtItsPlace() {
        Map.of(
                        "ship gerne==sea", "'genre'",
                        "ship price==cheap", "'cheap' is not one",
                        "ship published==2024-02-30", "'2024-02-30' is not one",
                        "ship link==a", "only kept",
                        "ship genre=sea", "filter by it with ==")
                .forEach((query, message) -> assertThatThrownBy(() -> index.search(query))
                        .hasMessageContaining(message)
                        .isInstanceOfSatisfying(
                                QueryException.class,
                                e -> assertThat(e.position()).isEqualTo(5)));
    }

    @Test
    void aBadValueRefusesItsDocument() {
        Map.of(
                        Document.of(1).tag("colour", "red"), "'colour'",
                        Document.of(1).tag("price", "low"), "declared as a number",
                        Document.of(1).number("price", Double.POSITIVE_INFINITY), "finite",
                        Document.of(1).date("published", Instant.MAX), "285,000 years",
                        Document.of(1).tag("genre", "x".repeat(10_001)), "longer than")
                .forEach((document, message) -> assertThatThrownBy(() -> index.add(document))
                        .isInstanceOf(DocumentException.class)
                        .hasMessageContaining(message));
        assertThat(keys(index, "old")).containsExactly(1);
    }

    @Test
    void theLongestTagAndALoneSurrogateAreFound() {
        for (String tag : List.of("图".repeat(10_000), "a\uD800")) {
            index.add(Document.of(9).tag("genre", tag));
            assertThat(index.search(Query.tag("genre", tag)).all().keys()).containsExactly(9);
            assertThat(index.search(Query.range("genre").atLeast(tag).atMost(tag))
                            .count())
                    .isEqualTo(1);
        }
    }

    @Test
    void objectsBringValues() {
        record Film(int id, List<String> cast, Float rating) {}
        FullTextIndex<Integer> films = open(backend.builder()
                .objects(
                        Film.class,
                        it -> it.key(Film::id).tags("cast", Film::cast).number("rating", Film::rating)));
        films.addAll(List.of(new Film(1, List.of("Ann", "Bo"), 4.2f), new Film(2, null, null)));
        assertThat(keys(films, "cast==Bo & rating==4.2")).containsExactly(1);
        assertThat(films.size()).isEqualTo(2);
    }

    @Test
    void theWholeOfAJsonDocumentCanBeKept() {
        Schema schema = Schema.empty().withValue(Schema.WHOLE_RECORD, ValueType.STRING);
        String json = "{\"id\": 1, \"title\": \"Tides\", \"parts\": [{\"pages\": 9}, null]}";
        FullTextIndex<Integer> whole = open(backend.builder().schema(schema));
        whole.add(Document.fromJson(json, Keys.INT, schema));
        assertThat(best(whole, "tides").document().values()).isEqualTo(Map.of("$", List.of(json)));
    }

    @Test
    void aValueMayBeAddedToAnIndexButNotRetyped() {
        Backend place = index.snapshot().copyTo(backend.create());
        assertThatThrownBy(() -> open(on(place).value("genre", ValueType.NUMBER)))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("'genre'");
        FullTextIndex<Integer> wider = open(on(place).schema(SCHEMA.withValue("pages", ValueType.NUMBER)));
        wider.add(Document.of(5).number("pages", 90));
        assertThat(keys(wider, "pages==90 | genre==sea")).containsExactly(1, 5);
    }
}
