package dev.davit.compat.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.compat.support.CustomCode;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.QueryException;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The queries here have apostrophes for quotation marks. */
class JsonSyntaxTest extends OnEachBackend {
    private static final String COLOURS =
            "[{'match': {'title': 'red'}}, {'match': {'title': 'fox'}}, {'match': {'title': 'den'}}]";

    private FullTextIndex<Integer> index;

    @BeforeEach
    void fill() {
        index = open(CustomCode.define(backend.builder())
                .syntax("json")
                .field("title")
                .field("body", f -> f.tokenizer(t -> t.custom(CustomCode.STOPPING)))
                .value("genre", ValueType.TAG)
                .value("price", ValueType.NUMBER)
                .value("published", ValueType.DATE));
        index.addAll(List.of(
                book(1, "red fox den", "true crime", 5, "2023-12-31").field("body", "bag of nails"),
                book(2, "fox red", "crime", 10, "2024-01-01").field("body", "bag nails"),
                book(3, "red herring", "Crime", 15.5, "2024-06-30"),
                Document.of(4).field("title", "foxglove 1984").field("body", "red")));
    }

    @Test
    void match() {
        finds("{'match': {'title': 'Herring, den'}}", 1, 3);
        finds("{'query': {'match': {'*': 'red'}}}", 1, 2, 3, 4);
        finds("{'match': {'title': 1984}}", 4);
        finds("{'match': {'title': {'query': 'red fox', 'operator': 'AND'}}}", 1, 2);
        finds("{'match': {'title': {'query': 'red fox owl', 'minimum_should_match': 2}}}", 1, 2);
        finds("{'match': {'title': {'query': 'fox', 'expand': true}}}", 1, 2, 4);
        finds("{'match': {'title': {'query': 'hering', 'fuzziness': 0}}}");
        finds("{'match': {'title': {'query': 'herirng', 'fuzziness': '1'}}}", 3);
        finds("{'match': {'title': {'query': 'harrin', 'fuzziness': 'AUTO'}}}", 3);
        finds("{'match': {'title': {'query': 'fo herin', 'fuzziness': 'AUTO'}}}");
        finds("{'match': {'title': 'fox* | herring'}}", 1, 2, 3);
        finds("{'match': {'genre': 'true crime'}}", 1);
    }

    @Test
    void stopWordsAreLeftOutAndAloneMatchNothing() {
        finds("{'match': {'body': {'query': 'bag of', 'operator': 'and', 'expand': true}}}", 1, 2);
        finds("{'bool': {'must': [{'match': {'body': 'of'}}, {'match': {'body': 'bag'}}]}}");
        finds("{'bool': {'must': [{'term': {'body': 'of'}}, {'match': {'body': 'bag'}}]}}");
        finds("{'match': {'title': ''}}");
        finds("{'match_phrase': {'body': 'bag of nails'}}", 1);
    }

    @Test
    void phrasesTermsAndRanges() {
        finds("{'match_phrase': {'title': {'query': 'red fox'}}}", 1);
        finds("{'term': {'genre': 'crime'}}", 2);
        finds("{'term': {'price': {'value': 15.5}}}", 3);
        finds("{'term': {'title': 'FOX'}}", 1, 2);
        finds("{'terms': {'genre': ['Crime', 'true crime'], 'boost': 2}}", 1, 3);
        finds("{'terms': {'title': ['fox red', 'herring']}}", 2, 3);
        finds("{'terms': {'genre': []}}");
        finds("{'range': {'price': {'gt': 5, 'lte': 15.5}}}", 2, 3);
        finds("{'range': {'price': {'gte': 5, 'lt': 1.55e1}}}", 1, 2);
        finds("{'range': {'published': {'gte': '2024-01-01', 'lt': null}}}", 2, 3);
        finds("{'range': {'price': {}}}", 1, 2, 3);
    }

    @Test
    void bool() {
        finds("{'match_all': {}}", 1, 2, 3, 4);
        finds("{'bool': {}}", 1, 2, 3, 4);
        finds("{'not': {'match': {'title': 'fox'}}}", 3, 4);
        finds("{'not': {'not': {'match': {'title': 'fox'}}}}", 1, 2);
        finds("{'bool': {'must_not': " + COLOURS + "}}", 4);
        finds("{'bool': {'must': " + COLOURS + "}}", 1);
        finds("{'bool': {'should': " + COLOURS + "}}", 1, 2, 3);
        finds("{'bool': {'should': " + COLOURS + ", 'filter': {'match_all': {}}}}", 1, 2, 3, 4);
        finds("{'bool': {'should': " + COLOURS + ", 'must_not': {'term': {'price': 10}}}}", 1, 3);
    }

    @Test
    void minimumShouldMatch() {
        String bool = "{'bool': {'should': " + COLOURS + ", 'minimum_should_match': ";
        finds(bool + "0}}", 1, 2, 3);
        for (String two : List.of("2", "-1", "'99%'", "'-34%'")) {
            finds(bool + two + "}}", 1, 2);
        }
        finds(bool + "'-33%'}}", 1);
        finds(bool + "4}}");
    }

    @Test
    void boostsMultiplyAndFiltersDoNotScore() {
        String fox = "{'match': {'title': 'fox'}}";
        double plain = score(fox);
        assertThat(score("{'bool': {'must': {'match': {'title': {'query': 'fox', 'boost': 3}}}, 'boost': 2}}"))
                .isCloseTo(6 * plain, withinPercentage(0.01));
        assertThat(score("{'bool': {'must': " + fox + ", 'filter': {'match': {'title': 'red'}}}}"))
                .isCloseTo(plain, withinPercentage(0.01));
        assertThat(score("{'bool': {'must': " + fox + ", 'should': {'match': {'title': 'red'}}}}"))
                .isGreaterThan(plain);
    }

    @Test
    void aFaultIsNamedWithItsPath() {
        refuses(
                "{'bool': {'must': [{'mach': {}}]}}",
                "bool.must[0]: unknown kind of query 'mach'; did you mean 'match'?");
        refuses("{'not': {'match': {'titel': 'a'}}}", "not.match: unknown field 'titel'; did you mean 'title'?");
        refuses("{'match': {'title': 'a', 'body': 'b'}}", "match: expected one field, and found 2");
        refuses("{'match': {'title': {'query': 'a', 'slop': 1}}}", "match.title: unknown member 'slop'");
        refuses("{'match': {'title': {'query': 'a', 'fuzziness': 0.5}}}", "match.title.fuzziness: expected AUTO");
        refuses("{'range': {'price': {'gt': 'low'}}}", "range: 'price' holds a number");
        refuses("{'range': {'price': {'gt': 1, 'gte': 2}}}", "range.price: give gt or gte, not both");
        refuses("{'term': {'genre': ['a']}}", "term.genre: expected a string");
        refuses("{'query': {'match_all': {}}, 'size': 3}", "unknown member 'size'");
        refuses("{'not': ".repeat(300) + "{'match_all': {}}" + "}".repeat(300), "nested more than 200");
        assertThat(catchThrowableOfType(QueryException.class, () -> index.search("{\"match\" 1}"))
                        .position())
                .isEqualTo(9);
    }

    private void finds(String query, Integer... keys) {
        assertThat(keys(index, query.replace('\'', '"'))).as(query).containsExactly(keys);
    }

    private void refuses(String query, String message) {
        assertThatThrownBy(() -> index.search(query.replace('\'', '"')))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining(message);
    }

    private double score(String query) {
        return best(index, query.replace('\'', '"')).score();
    }

    private static Document<Integer> book(int key, String title, String genre, double price, String day) {
        return Document.of(key)
                .field("title", title)
                .tag("genre", genre)
                .number("price", price)
                .date("published", Instant.parse(day + "T00:00:00Z"));
    }
}
