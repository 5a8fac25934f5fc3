package dev.davit.lucene.internal.host;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import dev.davit.internal.match.Node;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.TokenLayout;
import dev.davit.lucene.internal.query.Widths;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * How a host's index records the ends of fields and the widths of tokens.
 *
 * @param gaps the fields that the query anchors at their end, each with its analyzer's gap between values
 */
record HostLayout(Map<String, Integer> gaps) implements TokenLayout {
    /** Returns the layout for a query, having refused an end anchor on any field that is seen to lack exact norms. */
    static TokenLayout of(Node query, Analyzer analyzer, IndexReader reader) throws IOException {
        if (!reader.leaves().isEmpty()
                && reader.leaves().get(0).reader().getFieldInfos().fieldInfo(Layout.ALL_TERMS) != null) {
            return Layout.FORMAT_1;
        }
        Map<String, Integer> gaps = new HashMap<>();
        forEachEndAnchored(query, field -> gaps.put(field, analyzer.getPositionIncrementGap(field)));
        for (LeafReaderContext segment : reader.leaves()) {
            for (String field : gaps.keySet()) {
                if (segment.reader().terms(field) != null) {
                    requireExact(field, firstNorm(segment.reader().getNormValues(field)));
                }
            }
        }
        return new HostLayout(gaps);
    }

    @Override
    public int length(long norm) {
        return HostNorms.length(norm);
    }

    /** A merge may have mixed old documents with new ones, so each norm is checked. */
    @Override
    public LastIndexes lastIndexes(LeafReader segment, String field) {
        Integer gap = gaps.get(field);
        return (document, norm) -> gap == null ? -1 : HostNorms.lastPosition(requireExact(field, norm), gap);
    }

    @Override
    public Widths widths(Terms field) {
        return field.hasPayloads() ? Widths.TAGGED : Widths.NONE;
    }

    private static void forEachEndAnchored(Node node, Consumer<String> action) {
        if (node instanceof Node.Anchored anchored && anchored.end()) {
            for (Node.Word word : node.words()) {
                word.targets()
                        .forEach(target -> target.fields().boosts().keySet().forEach(action));
            }
        } else {
            node.children().forEach(child -> forEachEndAnchored(child, action));
        }
    }

    /** An empty value has the norm 0 under any similarity, and so says nothing. */
    private static long firstNorm(@Nullable NumericDocValues norms) throws IOException {
        while (norms != null && norms.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            if (norms.longValue() != 0) {
                return norms.longValue();
            }
        }
        return norms == null ? 1 : 0;
    }

    private static long requireExact(String field, long norm) {
        if (norm != 0 && !HostNorms.isExact(norm)) {
            throw new QueryException("the anchor >> needs to know where the field " + Names.quote(field)
                    + " ends, which this index does not record; drop the anchor, or index the field again"
                    + " with norms and with DavitSimilarity");
        }
        return norm;
    }
}
