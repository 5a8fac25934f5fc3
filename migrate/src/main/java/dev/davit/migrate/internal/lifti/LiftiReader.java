package dev.davit.migrate.internal.lifti;

import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.StorageException;
import dev.davit.internal.Names;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.transfer.Transfer;
import dev.davit.migrate.internal.ByteReader;
import dev.davit.migrate.internal.Damage;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.Job;
import dev.davit.migrate.internal.KeyLayout;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.util.List;

/** Reads LIFTI's formats 2 to 7. */
public final class LiftiReader {
    private LiftiReader() {}

    /** Tells whether a file starts with "LI" and a number that no text would have there. */
    public static boolean recognises(Job job) throws IOException {
        ByteReader in = job.bytes();
        return in.remaining() >= 2 && in.uint16() == Layout.MAGIC && (in.remaining() < 2 || in.uint16() < 0x100);
    }

    /** Reads the whole file, and returns its documents ready to be poured. */
    public static Transfer.Source read(Job job) throws IOException {
        Findings findings = job.findings();
        Header header = header(job.bytes(), findings);
        KeyLayout<?> keys = job.keys().orElseGet(() -> KeyDetection.detect(header));
        Inversion inversion = new Inversion(job.newSorter(), job.newSorter(), findings);
        long end;
        try {
            end = Parser.parse(header, keys, inversion);
        } catch (Damage damage) {
            throw KeyDetection.blame(header, keys, damage);
        }
        inversion.requireDistinctKeys();
        if (end < job.size()) {
            findings.warn("the index ends at byte " + end + "; the bytes after it were not read");
        }
        findings.arrived("terms with their locations, thesaurus terms among them, and field lengths");
        findings.missing("the source text");
        findings.missing("tokenizer, extractor, thesaurus and boost settings, and the prefixes of dynamic fields");

        Schema given = job.schema().orElse(Schema.empty());
        List<Header.Field> listed = header.fields();
        if (header.format() < Layout.COMPACT) {
            listed = FieldMap.byOrder(inversion.usedFields, given.fields().keySet());
            findings.missing("field names: they come from the schema, in order, or else are field1, field2 and so on");
        }
        if (job.schema().isEmpty()) {
            given = FieldMap.declare(listed);
            findings.warn("tokenizer settings are not in the file, so the defaults apply; if the old index had"
                    + " stemming or other settings, words will be missed until it is migrated with a schema");
        } else if (!given.liftiCompatible()) {
            findings.warn("the schema was made LIFTI-compatible; a definition that opens this index must be so too");
        }
        Schema schema = inversion.types.assign(given.withLiftiCompatible(true), findings);
        FieldMap fields = new FieldMap(schema, listed, inversion.usedFields.get(Layout.UNSPECIFIED));
        inversion.lowerCaseFields.stream().forEach(id -> checkCase(schema, fields, id, findings));
        return sink -> {
            inversion.pour(fields, sink);
            return new Metadata(keys.codec().name(), schema, fields.entries());
        };
    }

    private static Header header(ByteReader in, Findings findings) {
        in.uint16();
        int format = in.uint16();
        if (format < Layout.OLDEST || format > Layout.NEWEST) {
            throw new StorageException("the file says at byte 2 that it has LIFTI format " + format
                    + ", and Davit reads formats " + Layout.OLDEST + " to " + Layout.NEWEST);
        }
        findings.format("LIFTI format " + format);
        return Header.read(in, format);
    }

    /** LIFTI folds to upper case, so lower-case terms give away the one tokenizer setting that leaves a trace. */
    private static void checkCase(Schema schema, FieldMap fields, int id, Findings findings) {
        TokenizerOptions tokenizer = fields.options(id).tokenizer().orElse(schema.tokenizer());
        if (tokenizer.caseInsensitive()
                && tokenizer.custom().isEmpty()
                && tokenizer.stemmer().isEmpty()) {
            findings.warn("the field " + Names.quote(fields.name(id))
                    + " was case sensitive; its lower-case words are not found unless its tokenizer is so too");
        }
    }
}
