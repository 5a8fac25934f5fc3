package dev.davit.internal.memory;

import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Columns;
import dev.davit.internal.backend.Search;
import dev.davit.internal.backend.View;
import dev.davit.internal.backend.Vocabulary;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.match.BoostRanges;
import dev.davit.internal.match.Node;
import dev.davit.schema.Schema;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One commit of a {@link Table}. */
final class MemoryView implements View {
    final Table table;
    final long commit;
    private final Metadata metadata;
    private final int size;
    private final Map<String, Long> totalLengths;
    private volatile @Nullable BoostRanges ranges;

    private MemoryView(Table table, long commit, Metadata metadata, int size, Map<String, Long> totalLengths) {
        this.table = table;
        this.commit = commit;
        this.metadata = metadata;
        this.size = size;
        this.totalLengths = totalLengths;
    }

    static MemoryView empty(Metadata metadata) {
        return new MemoryView(new Table(), 0, metadata, 0, Map.of());
    }

    /** Applies changes on top of this view, which must be the latest, and returns the view of the new commit. */
    MemoryView next(Map<String, Optional<PackedDocument>> changes, Metadata newMetadata) {
        long next = commit + 1;
        Map<String, Long> totals = new HashMap<>(totalLengths);
        int live = size;
        for (Map.Entry<String, Optional<PackedDocument>> change : changes.entrySet()) {
            Table.Row old = table.find(change.getKey(), commit);
            if (old != null) {
                old.remove(next);
                old.document.fields().forEach(field -> totals.merge(field.name, (long) -field.length, Long::sum));
                live--;
            }
            if (change.getValue().isPresent()) {
                table.add(change.getValue().get(), next);
                change.getValue()
                        .get()
                        .fields()
                        .forEach(field -> totals.merge(field.name, (long) field.length, Long::sum));
                live++;
            }
        }
        return new MemoryView(table.rowCount() > 2 * live ? compacted(next) : table, next, newMetadata, live, totals);
    }

    /** Starts a new table once most rows are dead. Older views keep the old one. */
    private Table compacted(long at) {
        Table fresh = new Table();
        table.rowsAt(at).forEach(row -> fresh.add(row.document, at));
        return fresh;
    }

    BoostRanges ranges() {
        BoostRanges known = ranges;
        if (known == null) {
            known = new BoostRanges();
            table.rowsAt(commit).map(row -> row.document.boostValues()).forEach(known::include);
            ranges = known;
        }
        return known;
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int find(String key) {
        Table.Row row = table.find(key, commit);
        return row == null ? -1 : row.number;
    }

    @Override
    public Map<String, Integer> lengths(int document) {
        return table.row(document).document.fields().stream()
                .collect(Collectors.toMap(field -> field.name, field -> field.length));
    }

    @Override
    public Map<String, List<String>> stored(int document) {
        return table.row(document).document.stored();
    }

    @Override
    public Columns columns() {
        return new MemoryColumns(table);
    }

    @Override
    public Map<String, Integer> countTags(String name, BitSet documents) {
        Columns columns = columns();
        Map<String, Integer> counts = new HashMap<>();
        documents.stream()
                .forEach(document -> columns.tags(name, document).forEach(tag -> counts.merge(tag, 1, Integer::sum)));
        return counts;
    }

    @Override
    public long totalLength(String field) {
        return totalLengths.getOrDefault(field, 0L);
    }

    @Override
    public int documentFrequency(String term) {
        return (int) table.terms
                .postings(term, commit)
                .map(posting -> posting.row)
                .distinct()
                .count();
    }

    @Override
    public @Nullable String ceilingTerm(String text) {
        return table.terms
                .from(text)
                .filter(term -> table.terms.postings(term, commit).findAny().isPresent())
                .findFirst()
                .orElse(null);
    }

    @Override
    public Vocabulary vocabulary() {
        return new MemoryVocabulary(table, commit);
    }

    @Override
    public Search search(Node query, Schema schema) {
        return new MemorySearch(this, query, List.of(), schema);
    }

    @Override
    public void forEachDocument(Consumer<AnalyzedDocument> action) {
        table.rowsAt(commit).forEach(row -> action.accept(row.document.unpack()));
    }

    @Override
    public void close() {
        // The garbage collector frees what no view refers to.
    }
}
