package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.DuplicateKeys;
import dev.davit.FullTextIndex;
import dev.davit.Hits;
import dev.davit.IndexBuilder;
import dev.davit.KeyCodec;
import dev.davit.Keys;
import dev.davit.analysis.Extractor;
import dev.davit.analysis.Token;
import dev.davit.compat.support.CustomCode;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.DocumentException;
import dev.davit.error.SchemaException;
import dev.davit.query.Query;
import dev.davit.result.FieldStatistics;
import dev.davit.result.Location;
import dev.davit.schema.FieldKind;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Keys, objects, fields and custom code. */
class DocumentsTest extends OnEachBackend {
    record Book(
            int id, String title, List<String> tags, Map<String, String> attributes, Instant updated, Integer stars) {}

    record Film(int id, String title, double takings) {}

    @Test
    void everyKindOfKeyComesBack() {
        assertKeys(Keys.INT, Integer.MIN_VALUE, 0);
        assertKeys(Keys.LONG, Long.MAX_VALUE, -1L);
        assertKeys(Keys.STRING, "", "a\0🦊");
        assertKeys(Keys.STRING, "a", "A");
        assertKeys(Keys.STRING, "教".repeat(10_000), "?");
        assertKeys(Keys.UUID, new UUID(1, 2), new UUID(-1, -1));
        assertKeys(Keys.of("date", LocalDate::toString, LocalDate::parse), LocalDate.EPOCH, LocalDate.MAX);
    }

    @Test
    void aKeyThatUtf8CannotHoldIsRefusedAndMatchesNoOther() {
        FullTextIndex<String> index = open(FullTextIndex.builder(Keys.STRING).backend(backend.create()));
        index.add("\uFFFD", "ship");
        assertThatExceptionOfType(DocumentException.class).isThrownBy(() -> index.add("\uD83E", "ship"));
        index.batch(batch -> batch.remove("\uD83E"));
        assertThat(index.contains("\uD83E")).isFalse();
        assertThat(index.size()).isOne();
    }

    @Test
    void aKnownKeyIsReplacedAndRemovalTellsWhetherItWasThere() {
        FullTextIndex<Integer> index = indexOf("ship", "ship");
        index.add(1, "boat");
        assertThat(keys(index, "ship")).containsExactly(2);
        assertThat(index.remove(2)).isTrue();
        assertThat(index.remove(2)).isFalse();
        assertThat(keys(index, "*")).containsExactly(1);
    }

    @Test
    void aKnownKeyCanBeRefused() {
        FullTextIndex<Integer> index = indexOf(backend.builder().duplicateKeys(DuplicateKeys.REFUSE), "ship");
        assertThatExceptionOfType(DocumentException.class)
                .isThrownBy(() -> index.add(1, "boat"))
                .extracting(DocumentException::key)
                .isEqualTo("1");
        assertThatExceptionOfType(DocumentException.class)
                .isThrownBy(() -> index.addAll(List.of(Document.of(2), Document.of(2))));
        index.batch(batch -> {
            batch.remove(1);
            batch.add(1, "yawl");
        });
        assertThat(index.snapshot().terms().terms()).containsExactly("YAWL");
        assertThat(index.size()).isOne();
    }

    @Test
    void eachTypeOfObjectHasItsOwnFieldsAndBoostRange() {
        FullTextIndex<Integer> index = open(backend.builder()
                .objects(
                        Book.class,
                        book -> book.key(Book::id)
                                .field("title", Book::title)
                                .listField("tags", Book::tags)
                                .dynamicFields("attributes", Book::attributes, f -> f.prefix("attr_"))
                                .freshness(Book::updated, 2)
                                .magnitude(Book::stars, 3))
                .objects(
                        Film.class,
                        film -> film.key(Film::id).field("Title", Film::title).magnitude(Film::takings, 10)));
        index.addAll(List.of(
                new Book(1, "ship", null, null, null, null),
                new Book(2, "ship", List.of("old", "sail"), Map.of("Port", "Hull"), Instant.EPOCH, 1),
                new Book(3, "ship", List.of(), Map.of("port", "Leith"), Instant.ofEpochSecond(9), 5),
                new Film(4, "ship", 1e6)));

        Hits<Integer> hits = index.search("ship").all();
        assertThat(hits.keys()).containsExactly(4, 3, 2, 1);
        assertThat(hits.stream()
                        .map(hit -> Math.round(100 * hit.score() / hits.get(3).score())))
                .containsExactly(1000L, 500L, 200L, 100L);
        assertThat(best(index, "\"old sail\"").fields().get("tags").locations())
                .containsExactly(new Location(0, 0, 3), new Location(1, 3, 4));
        assertThat(best(index, "ATTR_PORT=leith").fields()).containsOnlyKeys("attr_Port");
        assertThat(index.snapshot().fields())
                .containsExactly(
                        new FieldStatistics("title", FieldKind.STATIC, 4, 1),
                        new FieldStatistics("tags", FieldKind.STATIC, 2, 0.5),
                        new FieldStatistics("attr_Port", FieldKind.DYNAMIC, 2, 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> index.add("text")).withMessageContaining("no mapping");
    }

    @Test
    void aRefusedDocumentIsNamedAndLeavesNothing() {
        FullTextIndex<Integer> index = open(backend.builder().field("title").dynamicFields("attrs", f -> f));
        Map<String, UnaryOperator<Document<Integer>>> faults = Map.of(
                "did you mean 'title'", it -> it.field("titel", "x"),
                "'TITLE' has the name of a declared field", it -> it.dynamicField("attrs", "TITLE", "x"),
                "'NEW' comes twice", it -> it.dynamicField("attrs", "NEW", "x"),
                "did you mean 'attrs'", it -> it.dynamicField("atrs", "a", "x"),
                "longer than 10000", it -> it.field("title", "x".repeat(10_001)),
                "longer than 500", it -> it.dynamicField("attrs", "x".repeat(501), "x"),
                "reserved", it -> it.dynamicField("attrs", "_davit.key", "x"),
                "must be finite", it -> it.magnitude(Double.POSITIVE_INFINITY));
        index.batch(batch -> {
            batch.add(Document.of(7).field("title", "kept"));
            faults.forEach((message, fault) -> assertThatExceptionOfType(DocumentException.class)
                    .isThrownBy(() -> batch.add(fault.apply(Document.of(7).dynamicField("attrs", "new", "lost"))))
                    .withMessageStartingWith("document 7")
                    .withMessageContaining(message));
        });
        assertThat(index.snapshot().terms().terms()).containsExactly("KEPT");
        assertThat(index.snapshot().fields()).hasSize(1);
    }

    @Test
    void awkwardTextIsIndexedAndFound() {
        String longest = "ห".repeat(10_000);
        String field = "教".repeat(500);
        FullTextIndex<Integer> index = indexOf("a\uD83Eb", "", " ,; ");
        index.add(Document.of(4).field(field, longest).field("a b]\0", "odd"));
        assertThat(index.size()).isEqualTo(4);
        assertThat(locations(index, "a\uD83Eb")).containsExactly(new Location(0, 0, 3));
        assertThat(keys(index, field + "=" + longest)).containsExactly(4);
        assertThat(keys(index, longest.substring(1) + "*")).containsExactly(4);
        assertThat(keys(index, longest.repeat(2))).isEmpty();
        assertThat(keys(index, "[a b\\]\0]=odd")).containsExactly(4);
    }

    @Test
    void aFieldKeepsItsTextOnlyIfAsked() {
        FullTextIndex<Integer> index =
                open(backend.builder().field("title", f -> f.stored(true)).field("body"));
        index.add(Document.of(1).field("title", "Old Ship", "", "II").field("body", "storm"));
        assertThat(best(index, "storm").document().fields())
                .containsExactly(entry("title", List.of("Old Ship", "", "II")));
    }

    @Test
    void customCodeIsUsedAndIsNeededToReopen() {
        Map<String, UnaryOperator<IndexBuilder<Integer>>> code = Map.of(
                "tokenizer 'joining'", CustomCode::define,
                "stemmer 'plural'", it -> it.defineStemmer("plural", term -> term.replaceAll("s$", "")),
                "extractor 'tail'",
                        it -> it.defineExtractor("tail", text -> List.of(new Extractor.Fragment(text.substring(5), 5))),
                "syntax 'prefix'", it -> it.defineSyntax("prefix", (text, context) -> Query.prefix(text)));
        Backend place = backend.create();
        IndexBuilder<Integer> complete = on(place)
                .tokenizer(t -> t.custom(CustomCode.JOINING).stemming("plural"))
                .extractor("tail")
                .syntax("prefix");
        for (UnaryOperator<IndexBuilder<Integer>> define : code.values()) {
            complete = define.apply(complete);
        }
        FullTextIndex<Integer> index = indexOf(complete, "head wi-fi masts");
        assertThat(index.snapshot().terms().terms()).containsExactly("fi", "mast", "wi", "wifi");
        assertThat(locations(index, "ma")).containsExactly(new Location(2, 11, 5));
        assertThat(index.search(Query.phrase("wifi masts")).count()).isOne();

        for (String missing : code.keySet()) {
            IndexBuilder<Integer> partial = on(place);
            for (String name : code.keySet()) {
                partial = name.equals(missing) ? partial : code.get(name).apply(partial);
            }
            assertThatExceptionOfType(SchemaException.class)
                    .isThrownBy(partial::build)
                    .withMessageContaining(missing);
        }
    }

    @Test
    void aTokenizerThatGoesBackwardsIsRefused() {
        FullTextIndex<Integer> index = open(backend.builder()
                .defineTokenizer("backwards", text -> List.of(new Token("b", 0, 2, 1), new Token("a", 1, 0, 1)))
                .tokenizer(t -> t.custom("backwards")));
        assertThatExceptionOfType(DocumentException.class)
                .isThrownBy(() -> index.add(1, "a b"))
                .withMessageContaining("lower token index or start");
    }

    private <K> void assertKeys(KeyCodec<K> codec, K kept, K removed) {
        Backend place = backend.create();
        FullTextIndex<K> index = open(FullTextIndex.builder(codec).backend(place));
        index.addAll(
                List.of(Document.of(kept).text("ship"), Document.of(removed).text("ship")));
        assertThat(index.search("ship").all().keys()).containsExactlyInAnyOrder(kept, removed);
        index.remove(removed);
        assertThat(open(FullTextIndex.builder(codec).backend(place))
                        .search("ship")
                        .all()
                        .keys())
                .containsExactly(kept);
    }
}
