package dev.davit.compat.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.lucene.LuceneBackend;
import dev.davit.migrate.KeyFormat;
import dev.davit.migrate.LiftiExport;
import dev.davit.migrate.Migration;
import dev.davit.migrate.MigrationReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/migrating.md. */
class MigratingDocsTest {
    record Book(
            int id,
            String title,
            String body,
            List<String> tags,
            Map<String, String> attrs,
            Instant updated,
            double rating) {}

    @TempDir
    Path parent;

    @Test
    void aLiftiUserOpensTheResultWithTheirOwnBuilder() throws IOException {
        OldFile old = OldFile.named("format6-boosts");
        Path file = old.path();
        Path folder = parent.resolve("books.index");
        Book newBook = new Book(9000, "The Zephyr", "A ship", List.of(), Map.of("port", "Hull"), Instant.now(), 4);

        IndexBuilder<Integer> builder = FullTextIndex.builder(Keys.INT)
                .liftiCompatible()
                .objects(
                        Book.class,
                        book -> book.key(Book::id)
                                .field("title", Book::title, f -> f.boost(2.5))
                                .field("body", Book::body)
                                .listField("tags", Book::tags)
                                .dynamicFields(
                                        "attrs",
                                        Book::attrs,
                                        f -> f.prefix("attr_").boost(1.5))
                                .freshness(Book::updated, 2)
                                .magnitude(Book::rating, 3));

        Backend backend = LuceneBackend.at(folder);
        MigrationReport report =
                Migration.of(file).schema(builder.schema()).keys(KeyFormat.INT).into(backend);

        assertThat(Files.readString(Path.of("../docs/migrating.md")).replace("\r\n", "\n"))
                .contains(report.toString());
        try (FullTextIndex<Integer> index = builder.backend(backend).build()) {
            assertThat(old.suite().faults(index.snapshot())).isEmpty();
        }

        try (FullTextIndex<Integer> index = builder.backend(backend).build()) {
            index.add(newBook);
            System.out.println(index.search("title=zephyr & attr_port=hull").top(10));
        }

        try (FullTextIndex<?> index = FullTextIndex.open(backend)) {
            assertThat(index.size()).isEqualTo(report.documents() + 1);
            assertThat(index.search("title=zephyr & attr_port=hull").count()).isOne();
        }
    }

    @Test
    void customKeysGoOutAndComeBack() throws IOException {
        Path file = parent.resolve("books.dat");
        Backend backend = LuceneBackend.inMemory();
        try (FullTextIndex<Long> index =
                FullTextIndex.builder(Keys.LONG).backend(backend).build()) {
            index.add(Document.of(-1L << 40).text("ship"));
        }

        KeyFormat<Long> keys = KeyFormat.of(Keys.LONG, in -> in.readInt64(), (key, out) -> out.writeInt64(key));

        LiftiExport.of(backend).keys(keys).to(file);

        Backend back = Backend.memory();
        Migration.of(file).keys(keys).into(back);
        try (FullTextIndex<Long> index =
                FullTextIndex.builder(keys.codec()).backend(back).build()) {
            assertThat(index.search("ship").all()).extracting(Hit::key).containsExactly(-1L << 40);
        }
    }

    @Test
    void aJavaScriptIndexNeedsNoSettings() throws IOException {
        Path file = OldFile.named("elasticlunr").path();
        Path folder = parent.resolve("site.index");

        Migration.of(file).into(LuceneBackend.at(folder));
        try (FullTextIndex<?> index = FullTextIndex.open(LuceneBackend.at(folder))) {
            System.out.println(
                    index.search("railways").top(1).get(0).document().fields().get("title"));
        }

        try (FullTextIndex<?> index = FullTextIndex.open(LuceneBackend.at(folder))) {
            assertThat(index.search("title=hound & title=trial")
                            .top(1)
                            .get(0)
                            .document()
                            .fields())
                    .containsEntry("title", List.of("Hound Trial Signal"))
                    .containsEntry("tags", List.of("firm", "railway", "trail conductor"));
            assertKeptTextIsFetchedByKey(index);
        }
    }

    private static <K> void assertKeptTextIsFetchedByKey(FullTextIndex<K> index) {
        Hit<K> hit = index.search("title=hound & title=trial").top(1).get(0);
        assertThat(index.get(hit.key()).orElseThrow().fields())
                .isEqualTo(hit.document().fields());
    }
}
