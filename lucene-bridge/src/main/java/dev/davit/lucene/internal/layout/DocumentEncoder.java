package dev.davit.lucene.internal.layout;

import dev.davit.analysis.Token;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.match.BoostValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.DoubleDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Lays a document out in Lucene fields, as {@link Layout} describes. Safe for use from many threads. */
public final class DocumentEncoder {
    private static final FieldType TEXT = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    private static final FieldType TERMS = type(IndexOptions.DOCS);

    private volatile List<String> directFields;

    /** Continues an index that has given direct access to these fields so far. */
    public DocumentEncoder(List<String> directFields) {
        this.directFields = directFields;
    }

    /** Returns the fields that have no routes, for the commit. */
    public List<String> directFields() {
        return directFields;
    }

    /** Returns the Lucene fields of a document. */
    public List<IndexableField> encode(AnalyzedDocument document) {
        List<IndexableField> out = new ArrayList<>();
        BytesRef key = new BytesRef(document.key());
        out.add(new StringField(Layout.KEY, key, Field.Store.NO));
        out.add(new BinaryDocValuesField(Layout.KEY, key));
        document.fields().forEach((name, tokens) -> addText(name, tokens, out));
        if (!document.writtenForms().isEmpty()) {
            out.add(new Field(
                    Layout.WRITTEN_FORMS,
                    EncodedTokens.ofTerms(List.copyOf(document.writtenForms()), BytesRef.EMPTY_BYTES),
                    TERMS));
        }
        addBoostValues(document.boostValues(), out);
        ValueFields.add(document.values(), out);
        document.stored()
                .forEach((name, values) ->
                        values.forEach(value -> out.add(new StoredField(Layout.STORED_PREFIX + name, value))));
        return out;
    }

    private void addText(String name, List<Token> tokens, List<IndexableField> out) {
        if (tokens.isEmpty()) {
            return;
        }
        out.add(new Field(name, EncodedTokens.of(tokens), TEXT));
        // This only makes the segment have the field. CatchAllCodec puts the real terms in its place.
        out.add(new StringField(Layout.ALL_TERMS, new BytesRef(), Field.Store.NO));
        if (!isDirect(name)) {
            BytesRefBuilder suffix = new BytesRefBuilder();
            suffix.append(Layout.ROUTE_SEPARATOR);
            suffix.append(new BytesRef(name));
            out.add(new Field(
                    Layout.ROUTES,
                    EncodedTokens.ofTerms(
                            tokens.stream().map(Token::term).distinct().toList(),
                            Arrays.copyOf(suffix.bytes(), suffix.length())),
                    TERMS));
        }
        int lastIndex = AnalyzedDocument.lastIndex(tokens);
        if (lastIndex != tokens.size() - 1) {
            out.add(new NumericDocValuesField(Layout.LAST_INDEX_PREFIX + name, lastIndex));
        }
    }

    private static void addBoostValues(BoostValues values, List<IndexableField> out) {
        if (!values.isEmpty()) {
            out.add(new SortedDocValuesField(Layout.TYPE, new BytesRef(values.type())));
        }
        if (!Double.isNaN(values.freshness())) {
            out.add(new DoubleDocValuesField(Layout.FRESHNESS, values.freshness()));
        }
        if (!Double.isNaN(values.magnitude())) {
            out.add(new DoubleDocValuesField(Layout.MAGNITUDE, values.magnitude()));
        }
    }

    /** The first fields to arrive are direct, for good. */
    private boolean isDirect(String name) {
        List<String> known = directFields;
        return known.contains(name) || (known.size() < Layout.DIRECT_FIELDS && claimDirect(name));
    }

    private synchronized boolean claimDirect(String name) {
        if (!directFields.contains(name) && directFields.size() < Layout.DIRECT_FIELDS) {
            directFields = Stream.concat(directFields.stream(), Stream.of(name)).toList();
        }
        return directFields.contains(name);
    }

    private static FieldType type(IndexOptions options) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(options == IndexOptions.DOCS);
        type.freeze();
        return type;
    }
}
