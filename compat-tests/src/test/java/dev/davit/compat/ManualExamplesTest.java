package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.Results;
import dev.davit.TermNode;
import dev.davit.analysis.Extractors;
import dev.davit.lucene.LuceneBackend;
import dev.davit.query.Query;
import dev.davit.result.Location;
import dev.davit.result.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the pages on queries, indexing, results and storage. */
class ManualExamplesTest {
    private final Document<Integer> source = Document.of(1).field("body", "The Old Ship in a storm");
    private final FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT).build();

    @BeforeEach
    void fill() {
        index.addAll(List.of(source, Document.of(2).field("body", "a ship")));
    }

    @Test
    void buildingAQuery() {
        Query typed = index.snapshot().parse("ship | boat");
        Query query = typed.and(Query.prefix("sto").in("body")).andNot(Query.phrase("toy boat"));
        assertThat(query).hasToString("(ship | boat) & body=sto* &! \"toy boat\"");
        assertThat(index.search(query).all().keys()).containsExactly(1);
    }

    @Test
    void mappingObjects() {
        record Book(int id, String title, String html, Map<String, String> attributes, Instant updated) {}

        FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .objects(
                        Book.class,
                        book -> book.key(Book::id)
                                .field("title", Book::title, f -> f.boost(2).stored(true))
                                .field(
                                        "body",
                                        Book::html,
                                        f -> f.extractor(Extractors.XML).tokenizer(t -> t.stemming()))
                                .dynamicFields("attributes", Book::attributes, f -> f.prefix("attr_"))
                                .freshness(Book::updated, 2))
                .build();
        index.add(new Book(1, "Typhoon", "<p>Ships in a storm</p>", Map.of("author", "Conrad"), Instant.EPOCH));
        assertThat(index.search("ship attr_author=conrad").top(10).keys()).containsExactly(1);
    }

    @Test
    void aBatch() {
        index.batch(batch -> {
            batch.add(Document.of(2).field("title", "Youth").field("tags", "coal", "fire"));
            batch.add(3, "a note about the harbour");
            batch.remove(1);
        });
        assertThat(index.search("tags=coal | harbour | ship").all().keys()).containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void aThesaurus() {
        IndexBuilder<Integer> builder = FullTextIndex.builder(Keys.INT)
                .thesaurus(t -> t.synonyms("tv", "television set").hyponyms("dog", "poodle", "beagle"));
        FullTextIndex<Integer> pets = builder.build();
        pets.addAll(List.of(Document.of(1).text("poodle on tv"), Document.of(2).text("dog")));
        assertThat(pets.search("dog \"television set\"").all().keys()).containsExactly(1);
        assertThat(pets.search("poodle").all().keys()).containsExactly(1);
    }

    @Test
    void aStemmer() {
        IndexBuilder<Integer> builder = FullTextIndex.builder(Keys.INT)
                .defineStemmer("singular", term -> term.replaceFirst("S$", ""))
                .tokenizer(t -> t.stemming("singular"));
        FullTextIndex<Integer> stemmed = builder.build();
        stemmed.add(1, "ships");
        assertThat(stemmed.search("ship").count()).isOne();
    }

    @Test
    void readingHits() {
        Results<Integer> results = index.search("old ship");
        Hit<Integer> best = results.top(10).get(0);
        assertThat(best.key()).isEqualTo(1);
        assertThat(best.fields().get("body").locations()).contains(new Location(1, 4, 3));
        assertThat(best.phrases(source).get("body")).containsExactly("Old Ship");
    }

    @Test
    void aPlan() {
        Plan.Step root = index.plan("ship & storm").root();
        assertThat(root.kind()).isEqualTo(Plan.Kind.INTERSECT);
        assertThat(root.children().get(0).text()).contains("STORM");
    }

    @Test
    void walkingTerms() {
        TermNode s = index.snapshot().terms().then("S");
        assertThat(s.children()).extracting(TermNode::prefix).containsExactly("SH", "ST");
        assertThat(s.terms()).containsExactly("SHIP", "STORM");
        assertThat(s.then("HIP").documentCount()).isEqualTo(2);
    }

    @Test
    void reopening(@TempDir Path folder) {
        try (FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .backend(LuceneBackend.at(folder))
                .build()) {
            index.add(1, "old ship");
        }
        try (FullTextIndex<?> index = FullTextIndex.open(LuceneBackend.at(folder))) {
            assertThat(index.search("ship").count()).isEqualTo(1);
        }
    }

    @Test
    void savingAndCopying(@TempDir Path folder, @TempDir Path elsewhere) throws IOException {
        Path file = elsewhere.resolve("saved");
        index.snapshot().save(file);
        Backend loaded = Backend.memory().load(file);
        Backend copied = index.snapshot().copyTo(LuceneBackend.at(folder));
        for (Backend place : List.of(loaded, copied)) {
            try (FullTextIndex<?> moved = FullTextIndex.open(place)) {
                assertThat(moved.search("ship").count()).isEqualTo(2);
            }
        }
    }
}
