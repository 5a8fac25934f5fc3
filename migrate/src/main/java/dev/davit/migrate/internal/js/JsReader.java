package dev.davit.migrate.internal.js;

import dev.davit.internal.transfer.Transfer;
import dev.davit.migrate.internal.Damage;
import dev.davit.migrate.internal.Job;
import java.io.IOException;

/** Recognises a JavaScript library's file by its members, and reads it. */
public final class JsReader {
    static final String UNKNOWN = "it is not an index of LIFTI, lunr 2, elasticlunr, mdBook, MiniSearch 4 or later,"
            + " Fuse.js or FlexSearch 0.8";

    private JsReader() {}

    /** Reads the whole file, and returns its documents ready to be poured. */
    public static Transfer.Source read(Job job) throws IOException {
        JsonObject top = JsonObject.top(JsonFile.of(job.file()));
        Contents contents = new Contents(job);
        // Site generators put the library's own object under "index", beside their page data.
        if (!readAny(top, top, contents) && !readAny(top.object("index"), top, contents)) {
            throw new Damage("at the top of its JSON", UNKNOWN);
        }
        return contents.finish();
    }

    private static boolean readAny(JsonObject index, JsonObject top, Contents contents) {
        if (index.has("invertedIndex", "fieldVectors")) {
            LunrReader.read(index, contents);
        } else if (index.has("documentStore", "index")) {
            ElasticlunrReader.read(index, top, contents);
        } else if (index.has("serializationVersion")) {
            MiniSearchReader.read(index, contents);
        } else if (index.has("keys", "records")) {
            FuseReader.read(index, contents);
        } else if (FlexSearchReader.recognises(index)) {
            FlexSearchReader.read(index, contents);
        } else {
            return false;
        }
        if (!index.equals(top) && !top.has("doc_urls") && top.names().size() > 1) {
            contents.findings().warn("only the file's member 'index' was read");
        }
        return true;
    }
}
