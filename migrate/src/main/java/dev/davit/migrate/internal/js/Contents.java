package dev.davit.migrate.internal.js;

import dev.davit.analysis.Token;
import dev.davit.error.DocumentException;
import dev.davit.internal.Unicode;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.catalog.Components;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.match.BoostValues;
import dev.davit.internal.transfer.Transfer;
import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.ByteWriter;
import dev.davit.migrate.internal.Damage;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.Job;
import dev.davit.migrate.internal.Sorter;
import dev.davit.migrate.internal.Tokens;
import dev.davit.migrate.internal.js.Fields.Field;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers what a reader finds, in any order, and gives it back as whole documents. */
final class Contents {
    static final String NO_POSITIONS =
            "word positions, so phrases, anchors, ~ and > are errors, and matches report no location";

    // A few bytes can claim any frequency, and each occurrence becomes a token. Real files stay far below these limits.
    private static final int WORDS_PER_BYTE = 16;
    private static final int WORDS_IN_ANY_FILE = 1_000_000;
    private static final int WORDS_PER_DOCUMENT = 10_000_000;

    private static final int COUNTED = 0;
    private static final int LOCATED = 1;
    private static final int TEXT = 2;

    final Fields fields = new Fields();
    final DocumentKeys keys = new DocumentKeys();

    private final Job job;
    private final Sorter byDocument;
    private final ByteWriter record = new ByteWriter();
    private Consumer<List<Token>> completion = tokens -> {};
    private long wordsLeft;
    private boolean hasText;

    Contents(Job job) throws IOException {
        this.job = job;
        this.byDocument = job.newSorter();
        this.wordsLeft = WORDS_IN_ANY_FILE + WORDS_PER_BYTE * job.size();
    }

    Findings findings() {
        return job.findings();
    }

    /** Adds a term of which only the frequency is known. Its field can then answer no positional query. */
    void addCounted(int document, Field field, CharSequence term, long frequency, JsonCursor at) {
        if (frequency < 1 || frequency > Math.min(wordsLeft, WORDS_PER_DOCUMENT)) {
            throw at.damage("a term's count of " + frequency + " is not plausible in a file of this size");
        }
        wordsLeft -= frequency;
        field.positions = false;
        if (!term.isEmpty()) {
            byDocument.add(
                    document, start(COUNTED, field).string(storable(term)).varInt(frequency));
        }
    }

    /** Adds the occurrences of a term. */
    void addLocated(int document, Field field, String term, List<Token> places) {
        if (!term.isEmpty()) {
            start(LOCATED, field).string(storable(term));
            places.forEach(
                    place -> record.varInt(place.index()).varInt(place.start()).varInt(place.length()));
            byDocument.add(document, record);
        }
    }

    /** Keeps a field's text. If the file holds no terms, it is analysed too. */
    void addText(int document, Field field, List<String> values) {
        if (!values.isEmpty()) {
            hasText = true;
            start(TEXT, field);
            values.forEach(value -> record.string(Unicode.wellFormed(value)));
            byDocument.add(document, record);
        }
    }

    /** Reads a stored document, if there is one, and keeps all its members but the one with the key. */
    void readStored(int document, JsonCursor in, @Nullable String keyMember) {
        if (!in.isNull()) {
            in.members(name -> {
                if (!name.equals(keyMember)) {
                    addText(document, fields.stored(name, in), in.texts());
                }
            });
        }
    }

    /** Sets a step that works on all the tokens of one field of one document. */
    void completeWith(Consumer<List<Token>> step) {
        completion = step;
    }

    Transfer.Source finish() {
        if (hasText) {
            findings().arrived("stored text");
        } else {
            findings().missing("the source text");
        }
        Metadata metadata = fields.resolve(job.schema().orElse(Schema.empty()), keys.settle(job.keys()));
        Catalog analysis = fields.holdTerms() ? null : Catalog.of(metadata, Components.standard());
        for (int document = 0; document < keys.size(); document++) {
            byDocument.add(document, record.clear()); // So that one without terms or text has a group too.
        }
        return sink -> {
            byDocument.drain((document, records) -> {
                try {
                    sink.accept(assemble(keys.get(document), records.subList(0, records.size() - 1), analysis));
                } catch (DocumentException e) {
                    throw new Damage("in its documents", String.valueOf(e.getMessage()));
                }
            });
            return metadata;
        };
    }

    private ByteWriter start(int kind, Field field) {
        return record.clear().uint8(kind).varInt(field.number);
    }

    private String storable(CharSequence term) {
        return Tokens.storable(term, findings());
    }

    private AnalyzedDocument assemble(String key, List<byte[]> records, @Nullable Catalog analysis) {
        Map<String, List<Token>> tokens = new LinkedHashMap<>();
        Map<String, List<String>> stored = new LinkedHashMap<>();
        long words = 0;
        for (byte[] bytes : records) {
            ByteReader in = new ByteReader(bytes);
            int kind = in.uint8();
            String field = fields.get(in.varInt()).name;
            if (kind == TEXT) {
                while (in.remaining() > 0) {
                    stored.computeIfAbsent(field, unused -> new ArrayList<>()).add(in.trustedString());
                }
                continue;
            }
            List<Token> occurrences = occurrences(kind, in);
            words += occurrences.size();
            if (words > WORDS_PER_DOCUMENT) {
                throw new DocumentException(key, "it claims more than " + WORDS_PER_DOCUMENT + " words");
            }
            tokens.computeIfAbsent(field, unused -> new ArrayList<>()).addAll(occurrences);
        }
        for (List<Token> field : tokens.values()) {
            completion.accept(field);
            Tokens.arrange(field, findings());
        }
        stored.replaceAll((field, values) -> List.copyOf(values));
        Set<String> writtenForms = new HashSet<>();
        if (analysis != null) {
            stored.forEach((field, values) -> tokens.put(
                    field,
                    Objects.requireNonNull(analysis.field(field)).analyzer().analyze(values, writtenForms::add)));
        }
        return new AnalyzedDocument(key, tokens, writtenForms, BoostValues.NONE, stored);
    }

    private static List<Token> occurrences(int kind, ByteReader in) {
        String term = in.trustedString();
        if (kind == COUNTED) {
            return Collections.nCopies(in.varInt(), new Token(term, 0, 0, 0));
        }
        List<Token> tokens = new ArrayList<>();
        while (in.remaining() > 0) {
            tokens.add(new Token(term, in.varInt(), in.varInt(), in.varInt()));
        }
        return tokens;
    }
}
