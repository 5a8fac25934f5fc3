package dev.davit.migrate.internal.js;

import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.analysis.LunrTokenizer;
import dev.davit.migrate.internal.analysis.LunrTokenizer.Trimmer;
import dev.davit.migrate.internal.js.Fields.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * Reads elasticlunr, and mdBook's additions around it. The terms come from the postings even where the text is there
 * too: only they show what a site's own separator or pipeline did.
 */
final class ElasticlunrReader {
    private static final String URL_FIELD = "url";

    private ElasticlunrReader() {}

    static void read(JsonObject index, JsonObject top, Contents contents) {
        Findings findings = contents.findings();
        boolean isMdBook = top.has("doc_urls");
        findings.format(LunrPipeline.format(isMdBook ? "mdBook's elasticlunr" : "elasticlunr", index));
        JsonCursor fields = index.get("fields");
        fields.elements(() -> contents.fields.indexed(fields.text(), fields));
        String keyMember = index.get("ref").text();
        contents.fields.keyMember(keyMember);

        JsonCursor documents = index.object("documentStore").get("docs");
        documents.members(key -> contents.readStored(contents.keys.add(key, documents), documents, keyMember));
        JsonCursor tries = index.get("index");
        tries.members(name -> {
            Field field = contents.fields.listed(name, tries);
            tries.withMember("root", () -> trie(field, tries, contents));
        });
        if (isMdBook) {
            readMdBook(top, contents);
        }

        LunrPipeline pipeline = LunrPipeline.read(index);
        Trimmer trimmer = pipeline.has(LunrPipeline.TRIMMER)
                ? Trimmer.ASCII
                : pipeline.isForeign() ? Trimmer.ANY_SCRIPT : Trimmer.NONE;
        contents.fields.analysedBy(
                pipeline.options(new LunrTokenizer(trimmer, pipeline.has(LunrPipeline.STOP_WORDS), false), findings));
        findings.arrived("terms and their frequencies");
        findings.missing(Contents.NO_POSITIONS);
        findings.missing(isMdBook ? "any custom separator" : "boosts, and any custom separator");
    }

    /** In a node every member but two is an edge of one character. Walks without recursion. */
    private static void trie(Field field, JsonCursor in, Contents contents) {
        StringBuilder term = new StringBuilder();
        Deque<Integer> parentLengths = new ArrayDeque<>(List.of(0));
        in.requireObject();
        while (!parentLengths.isEmpty()) {
            String name = in.nextMember();
            if (name == null) {
                term.setLength(parentLengths.pop());
            } else if (name.equals("docs")) {
                in.members(key -> in.withMember("tf", () -> {
                    double root = in.number(); // The square root of the frequency.
                    contents.addCounted(contents.keys.listed(key, in), field, term, Math.round(root * root), in);
                }));
            } else if (name.equals("df")) {
                in.skip();
            } else {
                in.expect(name.codePointCount(0, name.length()) == 1 && in.isObject(), "a branch for one character");
                parentLengths.push(term.length());
                term.append(name);
            }
        }
    }

    /** A key is an offset into the list of addresses, without which a hit would lead nowhere. */
    private static void readMdBook(JsonObject top, Contents contents) {
        JsonCursor urls = top.get("doc_urls");
        PrimitiveIterator.OfInt offsets = IntStream.iterate(0, i -> i + 1).iterator();
        urls.elements(() -> {
            int document = contents.keys.find(Integer.toString(offsets.nextInt()));
            if (document >= 0) {
                contents.addText(document, contents.fields.stored(URL_FIELD, urls), List.of(urls.text()));
            }
        });
        top.object("search_options")
                .ifPresent(
                        "fields",
                        in -> in.members(name -> in.members(option -> {
                            if (option.equals("boost")) {
                                contents.fields.listed(name, in).boost = Fields.boost(in);
                            }
                        })));
        contents.findings().arrived("field boosts, and each section's address in the stored field '" + URL_FIELD + "'");
    }
}
