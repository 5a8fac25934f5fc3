package dev.davit.lucene.internal.layout;

import dev.davit.internal.match.DocumentValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.NumericUtils;

/** Reads the keys and typed values of one segment's documents. No document may come before the one read last. */
public final class ValueReader {
    private final LeafReader segment;
    private final BinaryDocValues keys;
    private final Map<String, Tags> tags = new HashMap<>();
    private final Map<String, SortedNumericDocValues> numbers = new HashMap<>();

    /** Decoding a tag costs far more than finding its number, and the same few come up again and again. */
    private static final class Tags {
        private static final int SLOTS = 256;

        final SortedSetDocValues values;
        private final long[] ordinals = new long[SLOTS];
        private final String[] decoded = new String[SLOTS];

        Tags(SortedSetDocValues values) {
            this.values = values;
        }

        String next() throws IOException {
            long ordinal = values.nextOrd();
            int slot = (int) (ordinal % SLOTS);
            if (decoded[slot] == null || ordinals[slot] != ordinal) {
                ordinals[slot] = ordinal;
                decoded[slot] = values.lookupOrd(ordinal).utf8ToString();
            }
            return decoded[slot];
        }
    }

    /** Opens the values of a segment. */
    public ValueReader(LeafReader segment) throws IOException {
        this.segment = segment;
        this.keys = DocValues.getBinary(segment, Layout.KEY);
    }

    /** Returns a document's key. */
    public String key(int doc) throws IOException {
        return DocumentDecoder.key(keys, doc);
    }

    /** Returns a document's tags of one name. */
    public List<String> tags(String name, int doc) throws IOException {
        Tags column = tags.get(name);
        if (column == null) {
            column = new Tags(DocValues.getSortedSet(segment, Layout.TAG_PREFIX + name));
            tags.put(name, column);
        }
        String[] found = new String[column.values.advanceExact(doc) ? column.values.docValueCount() : 0];
        for (int i = 0; i < found.length; i++) {
            found[i] = column.next();
        }
        return List.of(found);
    }

    /** Returns a document's numbers or dates of one name. */
    public List<Double> numbers(String name, int doc) throws IOException {
        SortedNumericDocValues column = numbers.get(name);
        if (column == null) {
            column = DocValues.getSortedNumeric(segment, Layout.NUMBER_PREFIX + name);
            numbers.put(name, column);
        }
        Double[] found = new Double[column.advanceExact(doc) ? column.docValueCount() : 0];
        for (int i = 0; i < found.length; i++) {
            found[i] = NumericUtils.sortableLongToDouble(column.nextValue());
        }
        return List.of(found);
    }

    /** Returns the names of the values under one of {@link Layout}'s prefixes that a segment has. */
    static List<String> names(LeafReader segment, String prefix) {
        List<String> names = new ArrayList<>();
        for (FieldInfo field : segment.getFieldInfos()) {
            if (field.name.startsWith(prefix)) {
                names.add(field.name.substring(prefix.length()));
            }
        }
        return names;
    }

    /** Returns a document's values of the given names, together with its strings. */
    DocumentValues all(int doc, List<String> tagNames, List<String> numberNames, Map<String, List<String>> strings)
            throws IOException {
        Map<String, List<String>> allTags = new HashMap<>();
        for (String name : tagNames) {
            allTags.put(name, tags(name, doc));
        }
        Map<String, List<Double>> allNumbers = new HashMap<>();
        for (String name : numberNames) {
            allNumbers.put(name, numbers(name, doc));
        }
        return new DocumentValues(allTags, allNumbers, strings);
    }
}
