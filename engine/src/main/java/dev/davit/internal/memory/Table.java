package dev.davit.internal.memory;

import dev.davit.internal.Unicode;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Documents and postings that only ever grow, so that every view can share them and a commit costs only what it adds.
 * A view skips the rows that were added after it or removed before it. One thread writes; any number read.
 */
final class Table {
    final Dictionary terms = new Dictionary();
    final Dictionary writtenForms = new Dictionary();
    private final Map<Integer, Row> rows = new ConcurrentHashMap<>();
    private final Map<String, Row> newestByKey = new ConcurrentHashMap<>();

    /** A document that the commits from {@code addedAt} up to, but not including, {@code removedAt} can see. */
    static final class Row {
        final int number;
        final PackedDocument document;
        private final @Nullable Row olderWithKey;
        private final long addedAt;
        private volatile long removedAt = Long.MAX_VALUE;

        private Row(int number, PackedDocument document, @Nullable Row olderWithKey, long addedAt) {
            this.number = number;
            this.document = document;
            this.olderWithKey = olderWithKey;
            this.addedAt = addedAt;
        }

        boolean isLiveAt(long commit) {
            return addedAt <= commit && commit < removedAt;
        }

        void remove(long commit) {
            removedAt = commit;
        }
    }

    /** A link in a term's chain of postings, newest first. A written form has no field or term, and gives -1 for both. */
    static final class Posting {
        final Row row;
        final int field;
        final int term;
        private final @Nullable Posting older;

        private Posting(Row row, int field, int term, @Nullable Posting older) {
            this.row = row;
            this.field = field;
            this.term = term;
            this.older = older;
        }
    }

    /** Terms with their postings. */
    static final class Dictionary {
        private final Map<String, Chain> chains = new ConcurrentHashMap<>();
        private final NavigableSet<String> sorted = new ConcurrentSkipListSet<>(Unicode::compare);

        /** Returns the terms from the given text on, also those of rows that are not live. */
        Stream<String> from(String text) {
            // The set's own stream would first count it.
            Iterator<String> terms = sorted.tailSet(text).iterator();
            return Stream.generate(() -> terms.hasNext() ? terms.next() : "").takeWhile(term -> !term.isEmpty());
        }

        Stream<Posting> postings(String term, long commit) {
            Chain chain = chains.get(term);
            return Stream.iterate(chain == null ? null : chain.newest, Objects::nonNull, posting -> posting.older)
                    .filter(posting -> posting.row.isLiveAt(commit));
        }

        /** Returns the one copy of the term that all documents share. */
        private String add(String text, Row row, int field, int term) {
            Chain chain = chains.computeIfAbsent(text, Chain::new);
            if (chain.newest == null) {
                sorted.add(text);
            }
            chain.newest = new Posting(row, field, term, chain.newest);
            return chain.text;
        }
    }

    private static final class Chain {
        final String text;
        volatile @Nullable Posting newest;

        Chain(String text) {
            this.text = text;
        }
    }

    void add(PackedDocument document, long commit) {
        Row row = new Row(rows.size(), document, newestByKey.get(document.key()), commit);
        rows.put(row.number, row);
        newestByKey.put(document.key(), row);
        for (int field = 0; field < document.fields().size(); field++) {
            String[] fieldTerms = document.fields().get(field).terms;
            for (int term = 0; term < fieldTerms.length; term++) {
                fieldTerms[term] = terms.add(fieldTerms[term], row, field, term);
            }
        }
        document.writtenForms().forEach(form -> writtenForms.add(form, row, -1, -1));
    }

    int rowCount() {
        return rows.size();
    }

    Row row(int number) {
        return Objects.requireNonNull(rows.get(number));
    }

    Stream<Row> rowsAt(long commit) {
        return IntStream.range(0, rows.size()).mapToObj(this::row).filter(row -> row.isLiveAt(commit));
    }

    @Nullable
    Row find(String key, long commit) {
        Row row = newestByKey.get(key);
        while (row != null && row.addedAt > commit) {
            row = row.olderWithKey;
        }
        return row != null && row.isLiveAt(commit) ? row : null;
    }
}
