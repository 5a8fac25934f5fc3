package dev.davit;

import dev.davit.analysis.Stage;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.error.SearchTimeoutException;
import dev.davit.error.StorageException;
import dev.davit.internal.Deadline;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.Search;
import dev.davit.internal.backend.View;
import dev.davit.internal.cache.ResultCache;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.match.Node;
import dev.davit.internal.transfer.AtomicFile;
import dev.davit.internal.transfer.StreamWriter;
import dev.davit.internal.transfer.Transfer;
import dev.davit.query.Query;
import dev.davit.result.FieldStatistics;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An index at one commit. It never changes, whatever is written later, and is safe for use from many threads.
 *
 * <p>It needs no closing: what it holds is freed when neither it nor its results and hits are reachable any more, or when
 * the index is closed. After the index is closed, its methods throw {@link IllegalStateException}.
 *
 * @param <K> the type of key
 */
public final class Snapshot<K> {
    private final SharedView view;
    private final Catalog catalog;
    private final ItemReader<K> items;

    /** It lives and dies with one commit, so it cannot be stale. */
    private final @Nullable ResultCache cache;

    Snapshot(SharedView view, Catalog catalog, ItemReader<K> items) {
        this.view = view;
        this.catalog = catalog;
        this.items = items;
        this.cache = catalog.schema().cacheSize() == 0
                ? null
                : new ResultCache(catalog.schema().cacheSize());
    }

    /**
     * Parses text with the index's syntax and query settings, for instance to combine it with a query built in code.
     *
     * @throws QueryException with the position, if the text is malformed or names an unknown field
     */
    public Query parse(String text) {
        return parse(text, schema().syntax());
    }

    /** Parses text in another syntax than the index's. Throws {@link SchemaException} if none has that name. */
    public Query parse(String text, String syntax) {
        return parse(text, syntax, catalog, Deadline.NONE);
    }

    /**
     * Parses with a time limit, for a syntax that searches while it parses, as a search box does.
     *
     * @throws SearchTimeoutException if those searches pass the limit
     */
    public Query parse(String text, String syntax, Duration limit) {
        return parse(text, syntax, catalog, Deadline.after(Deadline.requireLimit(limit)));
    }

    private Query parse(String text, String syntax, Catalog fields, Deadline deadline) {
        return fields.parse(
                text,
                syntax,
                fields.context(
                        node -> use(it -> prepare(node).count(deadline)),
                        pattern -> use(it -> it.vocabulary().words(pattern, deadline))));
    }

    /** Parses and searches. Throws {@link QueryException} now, if at all; the work is done when results are asked for. */
    public Results<K> search(String query) {
        return search(query, schema().syntax());
    }

    /** Searches with text in another syntax than the index's. Throws {@link SchemaException} if none has that name. */
    public Results<K> search(String query, String syntax) {
        return search((fields, deadline) -> parse(query, syntax, fields, deadline), null);
    }

    /** Searches {@linkplain Results#within within} a time limit that also holds for {@linkplain #parse(String, String, Duration) parsing}. */
    public Results<K> search(String query, String syntax, Duration limit) {
        return search((fields, deadline) -> parse(query, syntax, fields, deadline), Deadline.requireLimit(limit))
                .within(limit);
    }

    /** Searches. Throws {@link QueryException} now, if at all; the work is done when results are asked for. */
    public Results<K> search(Query query) {
        return search((fields, deadline) -> query, null);
    }

    private Results<K> search(IndexSearch.Source query, @Nullable Duration limit) {
        return new Results<>(IndexSearch.of(this, query, Deadline.after(limit)), null, null);
    }

    /** Returns completions and corrections from the words of this snapshot. */
    public Suggester suggester() {
        return new Suggester(this, null);
    }

    /**
     * Shows how a field analyses a value: the tokens after each stage, of which the last are the ones indexed.
     *
     * @param field {@code Unspecified} for the index's default analysis
     * @throws QueryException if there is no such field
     */
    public List<Stage> analyze(String field, String value) {
        return catalog.analyzer(field).stages(value);
    }

    /** Returns the schema in force. */
    public Schema schema() {
        return catalog.schema();
    }

    /** Returns the number of documents. */
    public int size() {
        return use(View::size);
    }

    /** Tells whether there is a document with this key. */
    public boolean contains(K key) {
        return find(key) >= 0;
    }

    /** Returns every field that the index knows, declared ones first and then in order of arrival. */
    public List<FieldStatistics> fields() {
        return use(it -> catalog.metadata().fields().stream()
                .map(field -> {
                    long total = it.totalLength(field.name());
                    return new FieldStatistics(
                            field.name(), field.kind(), total, total / (double) Math.max(1, it.size()));
                })
                .toList());
    }

    /** Returns a document's count of tokens in each field where it has any; empty if there is no such document. */
    public Optional<Map<String, Integer>> fieldLengths(K key) {
        int document = find(key);
        return document < 0 ? Optional.empty() : Optional.of(inFieldOrder(use(it -> it.lengths(document))));
    }

    /** Returns a document's stored text and values; empty if there is no such document. */
    public Optional<StoredDocument<K>> get(K key) {
        int document = find(key);
        return document < 0
                ? Optional.empty()
                : Optional.of(new StoredDocument<>(this, document, null, use(View::columns)));
    }

    /** Returns the root of the indexed terms of all fields, from which to walk them by prefix. */
    public TermNode terms() {
        return new TermNode(this, "");
    }

    /** Writes the whole index, for {@link Backend#load(InputStream)} on any backend. Flushes the stream but leaves it open. */
    public void save(OutputStream out) throws IOException {
        try {
            use(it -> {
                try {
                    StreamWriter.write(it, catalog.metadata(), out);
                    return it;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Saves to a file. It is replaced in one step and synced, so a crash leaves the old file or the new one, whole. */
    public void save(Path file) throws IOException {
        AtomicFile.replace(file, this::save);
    }

    /**
     * Copies the whole index to another backend, with no need of the source text. If it fails, no index is left there.
     *
     * @return the target, ready to be opened
     * @throws StorageException if the target already holds an index
     */
    public Backend copyTo(Backend target) {
        return use(it -> {
            Transfer.create(target.open(), sink -> {
                it.forEachDocument(sink);
                return catalog.metadata();
            });
            return target;
        });
    }

    Catalog catalog() {
        return catalog;
    }

    ItemReader<K> items() {
        return items;
    }

    Search prepare(Node query) {
        Search search = use(it -> it.search(query, schema()));
        return cache == null ? search : cache.around(query, search);
    }

    Map<String, Integer> countTags(String name, BitSet documents) {
        return use(it -> it.countTags(catalog.values().require(name).name(), documents));
    }

    int find(K key) {
        String text = items.keys().encode(key);
        return use(it -> Unicode.isWellFormed(text) ? it.find(text) : -1);
    }

    <T> T use(Function<View, T> call) {
        try {
            return view.use(call);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** Returns values by field, in the order of {@link #fields}. */
    <T> Map<String, T> inFieldOrder(Map<String, T> values) {
        Map<String, T> ordered = new LinkedHashMap<>();
        values.entrySet().stream()
                .sorted(Comparator.comparingInt(entry ->
                        Objects.requireNonNull(catalog.field(entry.getKey())).order()))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(ordered);
    }
}
