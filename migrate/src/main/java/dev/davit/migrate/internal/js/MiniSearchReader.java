package dev.davit.migrate.internal.js;

import dev.davit.analysis.TokenizerOptions;
import dev.davit.internal.Names;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.analysis.LibraryComponents;
import dev.davit.migrate.internal.js.Fields.Field;
import java.util.HashMap;
import java.util.Map;

/** Reads MiniSearch's formats 1 and 2, which refer to fields and documents by numbers of their own. */
final class MiniSearchReader {
    private final Contents contents;
    private final Map<String, Field> fields = new HashMap<>();
    private final Map<String, Integer> documents = new HashMap<>();

    private MiniSearchReader(Contents contents) {
        this.contents = contents;
    }

    static void read(JsonObject index, Contents contents) {
        Findings findings = contents.findings();
        JsonCursor version = index.get("serializationVersion");
        int format = version.natural();
        version.expect(format == 1 || format == 2, "MiniSearch's format 1 or 2, not " + format);
        findings.format("MiniSearch format " + format);

        MiniSearchReader reader = new MiniSearchReader(contents);
        reader.fields(index.get("fieldIds"));
        reader.documents(index.get("documentIds"));
        index.ifPresent("storedFields", reader::stored);
        JsonCursor terms = index.get("index");
        terms.elements(() -> terms.pair(term -> reader.postings(term, format, terms)));

        contents.fields.analysedBy(TokenizerOptions.defaults().custom(LibraryComponents.MINISEARCH));
        findings.arrived("terms and their frequencies");
        findings.missing(Contents.NO_POSITIONS);
        findings.missing("boosts, the name of the key field, and any custom tokenizer or term processing");
    }

    private void fields(JsonCursor in) {
        in.members(name -> in.expect(
                fields.put(in.text(), contents.fields.indexed(name, in)) == null, "a number that no other field has"));
    }

    private void documents(JsonCursor in) {
        in.members(id -> {
            int known = contents.keys.size();
            int document = contents.keys.read(in);
            in.expect(documents.put(id, document) == null, "a number that no other document has");
            if (document < known) { // MiniSearch 4 allowed this.
                contents.findings().count("documents that repeat a key, and were merged with the first");
            }
        });
    }

    private void stored(JsonCursor in) {
        in.members(id -> {
            Integer document = documents.get(id);
            if (document != null) {
                contents.readStored(document, in, null);
            }
        });
    }

    private void postings(String term, int format, JsonCursor in) {
        in.members(id -> {
            Field field = fields.get(id);
            if (field == null) {
                throw in.damage("the field " + Names.quote(id) + " is not in the file's list of fields");
            } else if (format == 1) {
                in.withMember("ds", () -> counts(term, field, in));
            } else {
                counts(term, field, in);
            }
        });
    }

    /** A discarded document leaves the list at once, but its postings linger. */
    private void counts(String term, Field field, JsonCursor in) {
        in.members(id -> {
            Integer document = documents.get(id);
            if (document != null) {
                contents.addCounted(document, field, term, in.natural(), in);
            }
        });
    }
}
