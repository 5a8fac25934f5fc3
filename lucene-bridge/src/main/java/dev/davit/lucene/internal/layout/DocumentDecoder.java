package dev.davit.lucene.internal.layout;

import dev.davit.analysis.Token;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.lucene.internal.query.Widths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;

/** Reads a segment's documents back out of its postings, a window of documents at a time to bound the memory. */
public final class DocumentDecoder {
    private static final int TOKENS_PER_WINDOW = 1 << 20;

    /** Counted for each document, so that a window of empty ones ends too. */
    private static final int TOKENS_PER_DOCUMENT = 8;

    private final LeafReader segment;
    private final List<String> fields;
    private final int tokensPerWindow;

    private static final class Draft {
        final Map<String, List<Token>> fields = new LinkedHashMap<>();
        final Set<String> writtenForms = new HashSet<>();
    }

    private interface PostingReader {
        void read(Draft document, String term, PostingsEnum postings) throws IOException;
    }

    /** Prepares to read a segment. */
    public DocumentDecoder(LeafReader segment) {
        this(segment, TOKENS_PER_WINDOW);
    }

    DocumentDecoder(LeafReader segment, int tokensPerWindow) {
        this.segment = segment;
        this.fields = Layout.textFields(segment.getFieldInfos());
        this.tokensPerWindow = tokensPerWindow;
    }

    /** Returns a document's stored values under one of {@link Layout}'s prefixes, by the name that follows it. */
    public static Map<String, List<String>> stored(Document values, String prefix) {
        Map<String, List<String>> stored = new LinkedHashMap<>();
        for (IndexableField value : values) {
            if (value.name().startsWith(prefix)) {
                stored.computeIfAbsent(value.name().substring(prefix.length()), unused -> new ArrayList<>())
                        .add(value.stringValue());
            }
        }
        stored.replaceAll((name, list) -> List.copyOf(list));
        return stored;
    }

    /** Returns the key of a document that is not before the one read last. */
    public static String key(BinaryDocValues keys, int doc) throws IOException {
        if (!keys.advanceExact(doc)) {
            throw new CorruptIndexException("a document has no key", keys.toString());
        }
        BytesRef key = keys.binaryValue();
        return new String(key.bytes, key.offset, key.length, StandardCharsets.UTF_8);
    }

    /** Gives every live document, in order. */
    public void forEach(Consumer<AnalyzedDocument> action) throws IOException {
        int[] lengths = totalLengths();
        ValueReader values = new ValueReader(segment);
        List<String> tags = ValueReader.names(segment, Layout.TAG_PREFIX);
        List<String> numbers = ValueReader.names(segment, Layout.NUMBER_PREFIX);
        BoostReader boosts = new BoostReader(segment);
        StoredFields stored = segment.storedFields();
        for (int from = 0, to = 0; from < lengths.length; from = to) {
            for (long tokens = 0; to < lengths.length && tokens < tokensPerWindow; to++) {
                tokens += TOKENS_PER_DOCUMENT + lengths[to];
            }
            List<Draft> window = read(from, to);
            for (int doc = from; doc < to; doc++) {
                if (isLive(doc)) {
                    Draft draft = window.get(doc - from);
                    draft.fields.values().forEach(tokens -> tokens.sort(AnalyzedDocument.TOKEN_ORDER));
                    Document kept = stored.document(doc);
                    action.accept(new AnalyzedDocument(
                            values.key(doc),
                            draft.fields,
                            draft.writtenForms,
                            boosts.values(doc),
                            stored(kept, Layout.STORED_PREFIX),
                            values.all(doc, tags, numbers, stored(kept, Layout.STRING_PREFIX))));
                }
            }
        }
    }

    private int[] totalLengths() throws IOException {
        int[] lengths = new int[segment.maxDoc()];
        for (String field : fields) {
            NumericDocValues norms = segment.getNormValues(field);
            while (norms.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                lengths[norms.docID()] += (int) norms.longValue();
            }
        }
        return lengths;
    }

    private List<Draft> read(int from, int to) throws IOException {
        List<Draft> window = Stream.generate(Draft::new).limit(to - from).toList();
        for (String field : fields) {
            walk(field, from, window, (document, term, postings) -> {
                List<Token> tokens = document.fields.computeIfAbsent(field, unused -> new ArrayList<>());
                for (int left = postings.freq(); left > 0; left--) {
                    int index = postings.nextPosition();
                    tokens.add(new Token(
                            term,
                            index,
                            Widths.PLAIN.read(postings),
                            postings.startOffset(),
                            postings.endOffset() - postings.startOffset()));
                }
            });
        }
        walk(Layout.WRITTEN_FORMS, from, window, (document, term, postings) -> document.writtenForms.add(term));
        return window;
    }

    private void walk(String field, int from, List<Draft> window, PostingReader reader) throws IOException {
        TermsEnum terms = Terms.getTerms(segment, field).iterator();
        PostingsEnum postings = null;
        while (terms.next() != null) {
            postings = terms.postings(postings, PostingsEnum.ALL);
            String term = null;
            for (int doc = postings.advance(from); doc < from + window.size(); doc = postings.nextDoc()) {
                if (isLive(doc)) {
                    term = term == null ? terms.term().utf8ToString() : term;
                    reader.read(window.get(doc - from), term, postings);
                }
            }
        }
    }

    private boolean isLive(int doc) {
        Bits live = segment.getLiveDocs();
        return live == null || live.get(doc);
    }
}
