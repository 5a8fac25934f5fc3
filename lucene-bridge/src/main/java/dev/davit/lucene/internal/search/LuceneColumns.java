package dev.davit.lucene.internal.search;

import dev.davit.internal.backend.Columns;
import dev.davit.internal.match.BoostValues;
import dev.davit.lucene.internal.layout.BoostReader;
import dev.davit.lucene.internal.layout.DocumentDecoder;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.layout.ValueReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.jspecify.annotations.Nullable;

/** Keys and values across segments. Doc values only move forwards, so a step back opens them again. */
final class LuceneColumns implements Columns {
    private final LuceneView view;
    private @Nullable ValueReader segment;
    private int base;
    private int end;
    private int last;

    LuceneColumns(LuceneView view) {
        this.view = view;
    }

    /** Counts by each segment's own numbers for the tags, and decodes only those that came up. */
    static Map<String, Integer> countTags(LuceneView view, String name, BitSet documents) throws IOException {
        Map<String, Integer> counts = new HashMap<>();
        for (LeafReaderContext leaf : view.reader().leaves()) {
            SortedSetDocValues tags = DocValues.getSortedSet(leaf.reader(), Layout.TAG_PREFIX + name);
            int[] byOrdinal = new int[Math.toIntExact(tags.getValueCount())];
            int end = leaf.docBase + leaf.reader().maxDoc();
            for (int at = documents.nextSetBit(leaf.docBase); at >= 0 && at < end; at = documents.nextSetBit(at + 1)) {
                for (int left = tags.advanceExact(at - leaf.docBase) ? tags.docValueCount() : 0; left > 0; left--) {
                    byOrdinal[(int) tags.nextOrd()]++;
                }
            }
            for (int ordinal = 0; ordinal < byOrdinal.length; ordinal++) {
                if (byOrdinal[ordinal] > 0) {
                    counts.merge(tags.lookupOrd(ordinal).utf8ToString(), byOrdinal[ordinal], Integer::sum);
                }
            }
        }
        return counts;
    }

    @Override
    public String key(int document) {
        return view.read(() -> moveTo(document).key(document - base));
    }

    @Override
    public List<String> tags(String name, int document) {
        return view.read(() -> moveTo(document).tags(name, document - base));
    }

    @Override
    public List<Double> numbers(String name, int document) {
        return view.read(() -> moveTo(document).numbers(name, document - base));
    }

    @Override
    public List<String> strings(String name, int document) {
        Document kept =
                view.read(() -> view.reader().storedFields().document(document, Set.of(Layout.STRING_PREFIX + name)));
        return DocumentDecoder.stored(kept, Layout.STRING_PREFIX).getOrDefault(name, List.of());
    }

    @Override
    public BoostValues boostValues(int document) {
        LeafReaderContext leaf = view.segmentOf(document);
        return view.read(() -> new BoostReader(leaf.reader()).values(document - leaf.docBase));
    }

    private ValueReader moveTo(int document) throws IOException {
        if (segment == null || document < last || document >= end) {
            LeafReaderContext leaf = view.segmentOf(document);
            segment = new ValueReader(leaf.reader());
            base = leaf.docBase;
            end = base + leaf.reader().maxDoc();
        }
        last = document;
        return segment;
    }
}
