package dev.davit.compat;

import static dev.davit.compat.support.SameAnswers.assertSameContents;
import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Document;
import dev.davit.DuplicateKeys;
import dev.davit.FullTextIndex;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.DocumentException;
import dev.davit.query.Query;
import dev.davit.schema.Schema;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class AppendTest extends OnEachBackend {
    private static final Schema SCHEMA = Schema.fromJson("""
            {"stored": true, "fields": {"title": {}, "body": {"tokenizer": {"stemming": "english"}}},
             "dynamicFields": {"attrs": {"prefix": "attr_"}},
             "values": {"genre": "tag", "price": "number", "link": "string"},
             "types": {"Book": {"freshness": {"multiplier": 2}, "magnitude": {"multiplier": 3}}}}""");

    @Test
    void appendingGivesWhatAddingTheWholeWould() {
        UnaryOperator<Document<Integer>> first = it -> it.type("Book")
                .field("body", "ships sailed")
                .tag("genre", "sea")
                .string("link", "b")
                .freshness(Instant.ofEpochSecond(900))
                .magnitude(1);
        UnaryOperator<Document<Integer>> second =
                it -> it.field("BODY", "old ship").number("price", 3).magnitude(9);
        UnaryOperator<Document<Integer>> third =
                it -> it.field("title", "Ship").tag("genre", "crime").string("link", "a");
        Document<Integer> other = Document.of(2)
                .type("Book")
                .field("body", "ship")
                .freshness(Instant.EPOCH)
                .magnitude(5);

        FullTextIndex<Integer> pieces = open(backend.builder().schema(SCHEMA).duplicateKeys(DuplicateKeys.REFUSE));
        pieces.append(first.apply(Document.of(1)).dynamicField("attrs", "hull", "oak"));
        pieces.batch(batch -> {
            batch.append(second.apply(Document.of(1)).dynamicField("attrs", "hull", "tar"));
            batch.append(third.apply(Document.of(1)));
            batch.add(other);
        });
        FullTextIndex<Integer> whole = open(backend.builder().schema(SCHEMA));
        whole.addAll(List.of(
                first.andThen(second).andThen(third).apply(Document.of(1)).dynamicField("attrs", "hull", "oak", "tar"),
                other));

        assertSameContents(pieces.snapshot(), whole.snapshot(), List.of(1, 2));
        for (String query : List.of("ship", "sail > old", "attr_hull=tar", "genre==crime & price==3")) {
            assertThat(assertSameResults(pieces.snapshot(), whole.snapshot(), Query.parse(query)))
                    .isPositive();
        }
    }

    @Test
    void textThatWasNotStoredIsNeverLost() {
        FullTextIndex<Integer> index =
                open(backend.builder().field("title", f -> f.stored(true)).field("body"));
        index.add(Document.of(1).field("title", "ship").field("body", "storm"));
        assertThatThrownBy(() -> index.append(Document.of(1).field("title", "ahoy")))
                .isInstanceOf(DocumentException.class)
                .hasMessageContaining("'body' was not stored");
        assertThat(keys(index, "storm &! ahoy")).containsExactly(1);
    }

    @Test
    void anAppendCannotBringBackWhatItsBatchRemoved() {
        FullTextIndex<Integer> index = indexOf(backend.builder().storeAll(), "ship");
        assertThatIllegalStateException()
                .isThrownBy(() -> index.batch(batch -> {
                    batch.remove(1);
                    batch.append(Document.of(1).text("ahoy"));
                }));
        assertThat(keys(index, "ship &! ahoy")).containsExactly(1);
    }
}
