package dev.davit.migrate.internal.lifti;

import dev.davit.Keys;
import dev.davit.analysis.Token;
import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.FieldEntry;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.match.DocumentValues;
import dev.davit.migrate.internal.ByteWriter;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.KeyLayout;
import dev.davit.schema.DocumentType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes format 7, in the dialect that LIFTI reads; see {@link Header}. */
public final class LiftiWriter {
    private final KeyLayout<?> keys;
    private final Findings findings;
    private final Map<String, Integer> fieldIds = new HashMap<>(Map.of(Names.UNSPECIFIED, Layout.UNSPECIFIED));
    private final List<String> types;
    private final ByteWriter header = new ByteWriter();
    private final ByteWriter documents = new ByteWriter();
    private final List<Row> rows = new ArrayList<>();
    private final TrieWriter trie = new TrieWriter();
    private final int listedFields;

    /** A document's key, and the bytes that follow it. They wait until all keys are known, and so their type. */
    private record Row(String key, ByteWriter rest) {}

    /**
     * Encodes an index. Nothing is written yet, so an index that does not fit leaves no partial file.
     *
     * @param keys null for the type that suits the index's own
     * @throws SchemaException saying what does not fit
     */
    public LiftiWriter(View view, @Nullable KeyLayout<?> keys, Findings findings) {

        this.findings = findings;
        this.types = new ArrayList<>(ObjectTypes.named(view.metadata().schema()));
        types.add(DocumentType.DEFAULT_NAME);
        findings.format("LIFTI format " + Layout.NEWEST);
        findings.arrived("terms with their locations, field lengths, freshness and magnitude");
        findings.missing("tokenizer, thesaurus and boost settings, and the key type: LIFTI needs them in its builder");
        if (!view.metadata().schema().liftiCompatible()) {
            findings.warn("the index is not LIFTI-compatible: LIFTI may fold accents, and cut Chinese and Japanese,"
                    + " in another way than these terms were");
        }
        listedFields = header(view.metadata().fields());
        view.forEachDocument(this::add);
        this.keys = keys != null ? keys : keysFor(view.metadata().keyType());
        writeRows();
    }

    /** Returns the name of the key type that the file has. */
    public String keyType() {
        return keys.name();
    }

    /** Writes the file. Call it once. */
    public void writeTo(OutputStream out) throws IOException {
        header.drainTo(out);
        documents.drainTo(out);
        trie.writeTo(out);
        new ByteWriter().int32(Layout.TERMINATOR).drainTo(out);
    }

    private KeyLayout<?> keysFor(String keyType) {
        if (keyType.equals(Keys.LONG.name())) {
            // LIFTI has no long keys, and read as the wrong one of its two types they would silently be other numbers.
            boolean ints =
                    rows.stream().mapToLong(row -> Long.parseLong(row.key)).allMatch(key -> key == (int) key);
            KeyLayout<?> fitting = ints ? KeyLayout.INT : KeyLayout.UINT;
            findings.warn("the long keys were written as " + fitting.name()
                    + "; if the LIFTI index has another key type, export again with that one");
            return fitting;
        }
        return KeyLayout.BUILT_IN.stream()
                .filter(keys -> keys.codec().name().equals(keyType))
                .findFirst()
                .orElseThrow(() -> misfit("its keys are of the type " + Names.quote(keyType) + "; name a key type"));
    }

    /** Returns the number of fields that it lists. */
    private int header(List<FieldEntry> fields) {
        ByteWriter table = new ByteWriter();
        int count = 0;
        for (FieldEntry field : fields) {
            if (!field.positions()) {
                throw misfit("its field " + Names.quote(field.name()) + " has no word positions");
            } else if (field.name().equalsIgnoreCase(Names.UNSPECIFIED)) {
                fieldIds.put(field.name(), Layout.UNSPECIFIED);
                continue;
            }
            fieldIds.put(field.name(), ++count);
            table.uint8(count)
                    .uint8(field.family() == null ? Layout.STATIC_FIELD : Layout.DYNAMIC_FIELD)
                    .string(field.name());
            if (field.family() != null) {
                table.string(field.family());
            }
        }
        if (count > Layout.MAX_FIELD_ID) {
            throw misfit("it has " + count + " fields, and the limit is " + Layout.MAX_FIELD_ID);
        }
        header.uint16(Layout.MAGIC).uint16(Layout.NEWEST).varInt(count).bytes(table);
        return count;
    }

    private void writeRows() {
        documents.varInt(rows.size());
        for (int id = 0; id < rows.size(); id++) {
            Row row = rows.get(id);
            try {
                keys.write(row.key, documents.varInt(id));
            } catch (IllegalArgumentException e) {
                throw misfit("the key " + Names.quote(row.key) + " is not of the type " + keys.name()
                        + "; name another key type");
            }
            documents.bytes(row.rest);
        }
    }

    private void add(AnalyzedDocument document) {
        String key = Names.quote(document.key());

        SortedMap<Integer, List<Token>> fields = new TreeMap<>();
        document.fields().forEach((name, tokens) -> {
            tokens.forEach(token -> check(token, name, key));
            if (!tokens.isEmpty()) { // LIFTI misreads an empty field.
                fields.put(Objects.requireNonNull(fieldIds.get(name)), tokens);
            }
        });
        // Only plain text beside every listed field can get here. The count would be too big, or in the wrong dialect.
        if (fields.size() > (listedFields < Layout.TWO_BYTE_COUNT ? Layout.TWO_BYTE_COUNT - 1 : Layout.MAX_FIELD_ID)) {
            throw misfit("the document " + key + " has plain text as well as " + listedFields + " fields");
        }
        ByteWriter row = new ByteWriter().uint8(fields.size());
        fields.forEach((id, tokens) -> row.uint8(id).varInt(tokens.size()).varInt(AnalyzedDocument.lastIndex(tokens)));
        addBoosts(document.boostValues(), key, row);
        addTerms(fields);
        if (!document.stored().isEmpty()) {
            findings.count("documents whose stored text was left out, as the format has no place for it");
        }
        if (!document.values().equals(DocumentValues.NONE)) {
            findings.count("documents whose tags and other values were left out, as the format has no place for them");
        }
        rows.add(new Row(document.key(), row));
    }

    private static void check(Token token, String field, String key) {
        boolean severalWords = token.width() > 1 || Expansions.isJoined(token.term());
        if (severalWords || token.length() > Character.MAX_VALUE) {
            throw misfit("the field " + Names.quote(field) + " of the document " + key + " has, at offset "
                    + token.start()
                    + (severalWords ? ", a thesaurus entry of several words" : ", a word of over 65535 characters"));
        }
    }

    private void addBoosts(BoostValues values, String key, ByteWriter row) {
        if (values.isEmpty()) {
            row.uint8(0);
            return;
        }
        if (!types.contains(values.type())) {
            types.add(values.type());
        }
        int type = types.indexOf(values.type()) + 1;
        boolean dated = !Double.isNaN(values.freshness());
        boolean numbered = !Double.isNaN(values.magnitude());
        if (type > Layout.TYPE_MASK) {
            throw misfit("it has more than " + Layout.TYPE_MASK + " types of document");
        } else if (dated && Layout.ticks(values.freshness()) < 0) {
            throw misfit("the date of the document " + key + " is not in the years 1 to 9999");
        }
        row.uint8(type | (dated ? Layout.HAS_FRESHNESS : 0) | (numbered ? Layout.HAS_MAGNITUDE : 0));
        if (dated) {
            row.int64(Layout.ticks(values.freshness()));
        }
        if (numbered) {
            row.int64(Double.doubleToLongBits(values.magnitude()));
        }
    }

    private void addTerms(SortedMap<Integer, List<Token>> fields) {
        Map<String, SortedMap<Integer, List<Token>>> byTerm = new HashMap<>();
        fields.forEach(
                (id, tokens) -> tokens.forEach(token -> byTerm.computeIfAbsent(token.term(), unused -> new TreeMap<>())
                        .computeIfAbsent(id, unused -> new ArrayList<>())
                        .add(token)));
        byTerm.forEach((term, entries) -> trie.add(term, rows.size(), entries));
    }

    private static SchemaException misfit(String reason) {
        return new SchemaException("the index does not fit LIFTI's format: " + reason);
    }
}
