package dev.davit.lucene.internal.search;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Store;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.catalog.Components;
import dev.davit.internal.match.Node;
import dev.davit.lucene.LuceneBackend;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.Translator;
import dev.davit.lucene.internal.query.WordTerms;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/**
 * An index with several segments, deletions, and postings long enough to have blocks to skip, with a way in to its
 * Lucene queries.
 */
final class RandomIndex implements AutoCloseable {
    private static final String LETTERS = "abcd";

    final FullTextIndex<Integer> index;
    private final Random random;
    private final LuceneBackend backend = LuceneBackend.inMemory();
    private final int bodyFields;
    private Store store;
    private LuceneView view;
    private Catalog catalog;

    RandomIndex(Random random, int bodyFields, boolean freshness) {
        this.random = random;
        this.bodyFields = bodyFields;
        Schema schema = Schema.fromJson(freshness ? "{\"freshness\": {\"from\": \"date\", \"multiplier\": 2}}" : "{}");
        this.index = FullTextIndex.builder(Keys.INT)
                .schema(schema)
                .field("title", field -> field.boost(2.5))
                .dynamicFields("bodies", family -> family)
                .backend(backend)
                .build();
    }

    /** Adds or replaces so many documents in one commit, with keys below the bound. */
    void add(int documents, int keys) {
        index.addAll(IntStream.range(0, documents)
                .mapToObj(i -> document(random.nextInt(keys)))
                .toList());
    }

    void remove(int documents, int keys) {
        index.batch(batch -> random.ints(documents, 0, keys).forEach(batch::remove));
    }

    /** Opens the latest commit from the one opened before, as an index does. */
    LuceneView reopen() {
        store = store == null ? backend.open() : store;
        LuceneView next = (LuceneView) store.latest(view);
        if (next != null) {
            if (view != null) {
                view.close();
            }
            view = next;
            catalog = Catalog.of(view.metadata(), Components.standard());
        }
        return view;
    }

    IndexSearcher searcher() {
        return new LiveSearcher(view, index.snapshot().schema().scoring(), Deadline.NONE);
    }

    Query translate(String query, IndexSearcher searcher) throws IOException {
        Node node = catalog.bind(index.snapshot().parse(query));
        return new Translator(searcher, new WordTerms(new IndexLexicon(view)), Layout.FORMAT_1).translate(node);
    }

    /** Short words are frequent and long ones rare. */
    String word() {
        int length = 1 + (int) Math.abs(random.nextGaussian() * 1.8);
        return random.ints(length, 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    /** Returns a query with each kind of scorer somewhere in it. */
    String query(int depth) {
        return switch (random.nextInt(depth == 0 ? 9 : 14)) {
            case 0 -> word();
            case 1 -> word() + "*";
            case 2 -> "*" + word() + word();
            case 3 -> "?1,1?" + word() + word();
            case 4 -> '"' + word() + " " + word() + '"';
            case 5 -> '"' + word() + " " + word() + "* " + word() + '"';
            case 6 -> word() + " ~" + (1 + random.nextInt(4)) + (random.nextBoolean() ? "> " : " ") + word();
            case 7 -> word() + " > " + word();
            case 8 -> random.nextBoolean() ? "<<" + word() : word() + ">>";
            case 9 -> "(" + query(depth - 1) + ") & (" + query(depth - 1) + ")";
            case 10 -> "(" + query(depth - 1) + ") &! (" + query(depth - 1) + ")";
            case 11 -> "(" + word() + " | " + word() + ") ~2 " + word();
            default -> "(" + query(depth - 1) + ") | (" + query(depth - 1) + ")";
        };
    }

    @Override
    public void close() {
        if (store != null) {
            view.close();
            store.close();
        }
        index.close();
    }

    private Document<Integer> document(int key) {
        return Document.of(key)
                .field("title", text(3))
                .dynamicField("bodies", "body" + random.nextInt(bodyFields), text(25))
                .freshness(Instant.ofEpochSecond(random.nextInt(1_000_000)));
    }

    private String text(int mostWords) {
        return IntStream.rangeClosed(0, random.nextInt(mostWords))
                .mapToObj(i -> word())
                .collect(Collectors.joining(" "));
    }
}
