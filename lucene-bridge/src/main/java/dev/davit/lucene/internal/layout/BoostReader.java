package dev.davit.lucene.internal.layout;

import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentBoost;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;

/** Reads the freshness and magnitude of one segment's documents, in ascending order. */
public final class BoostReader {
    private final SortedDocValues types;
    private final NumericDocValues freshness;
    private final NumericDocValues magnitude;
    private final List<String> typeNames = new ArrayList<>();

    /** Opens the values of a segment. */
    public BoostReader(LeafReader segment) throws IOException {
        types = DocValues.getSorted(segment, Layout.TYPE);
        freshness = DocValues.getNumeric(segment, Layout.FRESHNESS);
        magnitude = DocValues.getNumeric(segment, Layout.MAGNITUDE);
        for (int type = 0; type < types.getValueCount(); type++) {
            typeNames.add(types.lookupOrd(type).utf8ToString());
        }
    }

    /** Returns the types of the documents that have a value. */
    public List<String> typeNames() {
        return typeNames;
    }

    /** Returns a document's values. */
    public BoostValues values(int doc) throws IOException {
        return types.advanceExact(doc)
                ? new BoostValues(typeNames.get(types.ordValue()), read(freshness, doc), read(magnitude, doc))
                : BoostValues.NONE;
    }

    /** Returns a document's boost, given that of each of {@link #typeNames}. */
    public double boost(int doc, DocumentBoost[] byType) throws IOException {
        // With one type there is no need to ask: a document that lacks it has no values either.
        DocumentBoost boost = byType.length == 1
                ? byType[0]
                : types.advanceExact(doc) ? byType[types.ordValue()] : DocumentBoost.NONE;
        return boost.of(read(freshness, doc), read(magnitude, doc));
    }

    /** Arranges boosts by type name for {@link #boost}. */
    public DocumentBoost[] byType(Map<String, DocumentBoost> boosts) {
        return typeNames.stream()
                .map(name -> boosts.getOrDefault(name, DocumentBoost.NONE))
                .toArray(DocumentBoost[]::new);
    }

    private static double read(NumericDocValues values, int doc) throws IOException {
        return values.advanceExact(doc) ? Double.longBitsToDouble(values.longValue()) : Double.NaN;
    }
}
