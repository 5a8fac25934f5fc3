package dev.davit.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.Results;
import dev.davit.error.QueryException;
import dev.davit.schema.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryParserTest {
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "ship",
            "title=",
            "kind==",
            "size==[1 TO ",
            "}",
            " ",
            " ",
            "(",
            ")",
            "\"",
            "&",
            "&!",
            "|",
            "~",
            ">",
            ">>",
            "<<",
            "<",
            "^",
            "=",
            "?",
            "*",
            "%",
            "\\",
            "[",
            "]",
            "@",
            ",",
            ".",
            "-",
            "!",
            "0",
            "2",
            "99999999999",
            "'",
            "教",
            "🦊",
            "\uD83E",
            "\u0301",
            "\0",
            "\u001F",
            "\u00A0",
            "\n");

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource(delimiterString = " means ", quoteCharacter = '`', textBlock = """
            a b | c means (a & b) | c
            a | b c means a | (b & c)
            a &! b &! c means (a &! b) &! c
            a & b ~ c means a & (b ~5 c)
            a ~2 b > c means a ~2 (b > c)
            a~0>b means a ~5> b
            a&b|c means (a & b) | c
            a&!b means a &! b
            first_name=a b means ([first_name]=a) & b
            title=a^2 means title=(a^2)
            << a >> means <<a>>
            a^2>> means a>>^2
            ?,2?a* means a*
            """)
    void groupsByPrecedence(String text, String explicit) {
        assertThat(Query.parse(text)).isEqualTo(Query.parse(explicit));
    }

    @Test
    void readsEachKindOfWord() {
        assertThat(Query.parse(" ")).isEqualTo(Query.none());
        assertThat(Query.parse("a\\*\\=")).isEqualTo(Query.word("a*="));
        assertThat(Query.parse("?2020")).isEqualTo(Query.fuzzy("2020"));
        assertThat(Query.parse("?,2?a")).isEqualTo(new Query.Fuzzy("a", OptionalInt.empty(), OptionalInt.of(2)));
        assertThat(Query.parse("\"<<a ?2,1?b c* d&e\"^.5"))
                .isEqualTo(Query.phrase(
                                Query.word("a").atStart(), Query.fuzzy("b", 2, 1), Query.prefix("c"), Query.word("d&e"))
                        .boost(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a (b            ; 2; never closed
            a b)            ; 3; never opened
            a ()            ; 2; is empty
            a "b            ; 2; quote opened here is never closed
            a ""            ; 2; quote opened here is empty
            a &             ; 2; '&' needs a word, phrase or bracket after it
            a &! | b        ; 2; '&!' needs a word
            (a |)           ; 3; '|' needs a word
            a ~3>           ; 2; '~3>' needs a word
            a >             ; 2; '>' needs a word
            & a             ; 0; '&' needs a word, phrase or bracket before it
            a title=        ; 2; 'title=' needs a word
            a =b            ; 2; needs a field name
            [home port      ; 0; never closed with ]
            [home] a        ; 6; expected =
            a <<            ; 2; << needs a word after it
            >> a            ; 0; >> needs a word before it
            a^              ; 1; ^ needs a number
            a^1.2.3         ; 1; ^ needs a number
            a ^2            ; 2; directly before it
            a^9999999999    ; 1; a boost must be from 0 to
            a ~1.5 b        ; 3; '1.5' is not a whole number
            a ~9999999999 b ; 3; not a whole number up to
            ?256?a          ; 1; from 0 to 255 edits
            ?1,2,3?a        ; 3; '2,3' is not a whole number
            a ?2?           ; 2; '?2?' needs a word after it
            """)
    void anErrorNamesItsCauseAndPlace(String text, int position, String message) {
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> Query.parse(text))
                .withMessageContaining(message)
                .extracting(QueryException::position)
                .isEqualTo(position);
    }

    @Test
    void theFactoriesRefuseWhatTheLanguageCannotSay() {
        Query a = Query.word("a");
        List<Runnable> impossible = List.of(
                () -> Query.word(""),
                () -> Query.wildcard("a\\*"),
                () -> Query.fuzzy("a", -1, 1),
                () -> Query.phrase(a.or(a)),
                () -> Query.atLeast(-1, List.of(a)),
                () -> a.and(a).atStart(),
                () -> a.near(a, 0),
                () -> a.boost(Double.NaN),
                () -> a.in(""));
        impossible.forEach(build -> assertThatIllegalArgumentException().isThrownBy(build::run));
    }

    @Test
    void anyTextRunsOrGivesAQueryException() {
        try (FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .field("title")
                .value("kind", ValueType.TAG)
                .value("size", ValueType.NUMBER)
                .field("body", f -> f.tokenizer(t -> t.stemming().ignore("'")))
                .thesaurus(t -> t.synonyms("ship", "a b"))
                .build()) {
            index.add(Document.of(1)
                    .field("title", "a b ship 教 2")
                    .field("body", "b ships 🦊 a")
                    .tag("kind", "a")
                    .number("size", 2));
            int ran = 0;
            for (int round = 0; round < 40_000; round++) {
                String text = text(8);
                try {
                    Query query = Query.parse(text);
                    assertThat(Query.parse(query.toString())).as(text).isEqualTo(query);
                    Results<Integer> results = index.search(text);
                    assertThat(results.plan().root().resultingDocumentCount())
                            .as(text)
                            .isEqualTo(results.all().size());
                    ran++;
                } catch (QueryException e) {
                    assertThat(e.position()).as(text).isBetween(0, text.length());
                } catch (RuntimeException e) {
                    throw new AssertionError(text, e);
                }
            }
            assertThat(ran).isGreaterThan(5_000);
        }
    }

    @Test
    void everyTreePrintsAsTextThatParsesBack() {
        for (int round = 0; round < 20_000; round++) {
            Query query = tree(3);
            try {
                assertThat(Query.parse(query.toString())).isEqualTo(query);
            } catch (QueryException e) {
                throw new AssertionError(query.toString(), e);
            }
        }
    }

    private Query tree(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(13)) {
            case 0 -> word();
            case 1 ->
                new Query.Phrase(
                        Stream.generate(this::word).limit(1 + random.nextInt(3)).toList());
            case 2 -> tree(depth - 1).and(tree(depth - 1));
            case 3 -> tree(depth - 1).andNot(tree(depth - 1));
            case 4 -> tree(depth - 1).or(tree(depth - 1));
            case 5 -> tree(depth - 1).near(tree(depth - 1), 1 + random.nextInt(9));
            case 6 -> tree(depth - 1).followedBy(tree(depth - 1), 1 + random.nextInt(9));
            case 7 -> tree(depth - 1).before(tree(depth - 1));
            case 8 -> tree(depth - 1).in(text(2));
            case 9 -> tree(depth - 1).boost(Math.pow(10, random.nextDouble(-12, 9)));
            case 10 ->
                Query.tag(
                        text(2),
                        Stream.generate(() -> text(2)).limit(random.nextInt(3)).toList());
            case 11 -> new Query.Range(text(2), bound(), bound());
            default ->
                Query.atLeast(
                        random.nextInt(3),
                        Stream.generate(() -> tree(depth - 1))
                                .limit(random.nextInt(4))
                                .toList());
        };
    }

    private Query word() {
        Query word = switch (random.nextInt(4)) {
            case 0 -> Query.wildcard(random.nextBoolean() ? "%" + text(3) : Query.Wildcard.escape(text(3)) + "*");
            case 1 -> new Query.Fuzzy(text(3), limit(), limit());
            default -> Query.word(text(3));
        };
        word = random.nextInt(5) == 0 ? word.atStart() : word;
        word = random.nextInt(5) == 0 ? word.atEnd() : word;
        return random.nextInt(5) == 0 ? word.boost(random.nextInt(5) / 2.0) : word;
    }

    private Optional<Query.Range.Bound> bound() {
        return Optional.of(new Query.Range.Bound(text(2), random.nextBoolean())).filter(end -> random.nextBoolean());
    }

    private OptionalInt limit() {
        return random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(4));
    }

    private String text(int mostPieces) {
        return random.ints(1 + random.nextInt(mostPieces), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
