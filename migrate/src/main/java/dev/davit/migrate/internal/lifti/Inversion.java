package dev.davit.migrate.internal.lifti;

import dev.davit.analysis.Token;
import dev.davit.error.DocumentException;
import dev.davit.internal.Names;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.ByteWriter;
import dev.davit.migrate.internal.Damage;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.Sorter;
import dev.davit.migrate.internal.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Turns a file's terms back into its documents. All goes through the sort, the table of documents too, so the heap holds
 * one document at a time. A file has no checksum, but it states each field's length, and the terms must add up to that.
 */
final class Inversion implements Parser.Listener {
    private static final int ROW = 0;
    private static final int ENTRY = 1;

    final BitSet usedFields = new BitSet();
    final BitSet lowerCaseFields = new BitSet();
    final ObjectTypes types = new ObjectTypes();

    private final Sorter byDocument;
    private final Sorter byKey;
    private final Findings findings;
    private final ByteWriter record = new ByteWriter();
    private final ByteWriter term = new ByteWriter();
    private boolean termIsLowerCase;

    Inversion(Sorter byDocument, Sorter byKey, Findings findings) {
        this.byDocument = byDocument;
        this.byKey = byKey;
        this.findings = findings;
    }

    @Override
    public void document(int id, DocumentRow row) {
        row.sizes().forEach(size -> usedFields.set(size.field()));
        types.include(row);
        byDocument.add(id, row.pack(record.clear().uint8(ROW)));
        byKey.add(row.key().hashCode(), record.clear().int64(row.offset()).string(row.key()));
    }

    @Override
    public void term(CharSequence text) {
        String storable = Tokens.storable(text, findings);
        term.clear().string(storable);
        termIsLowerCase = storable.chars().anyMatch(c -> c >= 'a' && c <= 'z');
    }

    @Override
    public void entry(long offset, int document, int field, ByteWriter locations) {
        usedFields.set(field);
        if (termIsLowerCase) {
            lowerCaseFields.set(field);
        }
        record.clear().uint8(ENTRY).varInt(offset).uint8(field).bytes(term).bytes(locations);
        byDocument.add(document, record);
    }

    /** Refuses a file in which one document would silently replace another. */
    void requireDistinctKeys() {
        byKey.drain((hash, records) -> {
            Set<String> keys = new HashSet<>();
            for (byte[] bytes : records) {
                ByteReader in = new ByteReader(bytes);
                long offset = in.int64();
                String key = in.trustedString();
                if (!keys.add(key)) {
                    throw new Damage(offset, "a second document has the key " + Names.quote(key));
                }
            }
        });
    }

    void pour(FieldMap fields, Consumer<AnalyzedDocument> sink) {
        byDocument.drain((id, records) -> sink.accept(assemble(id, records, fields)));
    }

    /** The sort is stable and rows precede the trie, so a document's row is its first record. */
    private AnalyzedDocument assemble(int id, List<byte[]> records, FieldMap fields) {
        ByteReader first = new ByteReader(records.get(0));
        if (first.uint8() != ROW) {
            throw new Damage(
                    first.varBits(Long.SIZE), "a term is in document " + id + ", which the file does not list");
        }
        DocumentRow row = DocumentRow.unpack(first);
        Map<Integer, List<Token>> byId = tokens(id, records.subList(1, records.size()));
        checkSizes(row, byId, fields);
        Map<String, List<Token>> byName = new LinkedHashMap<>();
        byId.forEach((field, tokens) -> byName.computeIfAbsent(fields.name(field), unused -> new ArrayList<>())
                .addAll(tokens));
        for (List<Token> tokens : byName.values()) {
            if (tokens.removeIf(token -> token.term().isEmpty())) {
                findings.count("fields whose empty terms, which no query can find, were left out");
            }
            Tokens.arrange(tokens, findings);
        }
        try {
            return new AnalyzedDocument(row.key(), byName, Set.of(), types.values(row), Map.of());
        } catch (DocumentException e) {
            throw new Damage(row.offset(), String.valueOf(e.getMessage()));
        }
    }

    private static Map<Integer, List<Token>> tokens(int id, List<byte[]> entries) {
        Map<Integer, List<Token>> byField = new TreeMap<>();
        for (byte[] bytes : entries) {
            ByteReader in = new ByteReader(bytes);
            if (in.uint8() == ROW) {
                throw new Damage(DocumentRow.unpack(in).offset(), "a second document has the id " + id);
            }
            in.varBits(Long.SIZE);
            List<Token> tokens = byField.computeIfAbsent(in.uint8(), unused -> new ArrayList<>());
            String term = in.trustedString();
            while (in.remaining() > 0) {
                tokens.add(new Token(term, in.varInt(), in.varInt(), in.varInt()));
            }
        }
        return byField;
    }

    private void checkSizes(DocumentRow row, Map<Integer, List<Token>> byId, FieldMap fields) {
        Map<Integer, DocumentRow.Size> stated = new TreeMap<>();
        byId.keySet().forEach(field -> stated.put(field, new DocumentRow.Size(field, 0, -1)));
        row.sizes().forEach(size -> stated.put(size.field(), size));
        for (DocumentRow.Size size : stated.values()) {
            List<Token> tokens = byId.getOrDefault(size.field(), List.of());
            if (tokens.size() != size.length()) {
                throw new Damage(
                        row.offset(),
                        "the document " + Names.quote(row.key()) + " should have " + size.length()
                                + " words in its field " + Names.quote(fields.name(size.field()))
                                + ", and the file holds " + tokens.size());
            } else if (size.lastIndex() >= 0 && size.lastIndex() != AnalyzedDocument.lastIndex(tokens)) {
                findings.count("fields whose last word is not where the file says, so that >> may differ from LIFTI");
            }
        }
    }
}
