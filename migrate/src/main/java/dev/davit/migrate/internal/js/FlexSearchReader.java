package dev.davit.migrate.internal.js;

import dev.davit.analysis.Token;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.internal.Names;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.analysis.FlexSearchTokenizer;
import dev.davit.migrate.internal.analysis.LibraryComponents;
import dev.davit.migrate.internal.js.Fields.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the parts that FlexSearch's {@code export} yields, gathered in one object. A part is named {@code
 * [field.]chunk.kind} and is a string of JSON: {@code reg} lists keys, {@code map} terms, {@code doc} stored documents
 * and {@code tag} tags. A {@code ctx} repeats terms in pairs, and is not needed.
 */
final class FlexSearchReader {
    private static final Pattern PART = Pattern.compile("(?s)(?:(?<field>.+)\\.)?\\d+\\.(?<kind>reg|map|doc|tag|ctx)");

    private final Contents contents;

    private FlexSearchReader(Contents contents) {
        this.contents = contents;
    }

    static boolean recognises(JsonObject index) {
        return index.names().stream().anyMatch(name -> PART.matcher(name).matches());
    }

    static void read(JsonObject index, Contents contents) {
        Findings findings = contents.findings();
        findings.format("FlexSearch");
        FlexSearchReader reader = new FlexSearchReader(contents);
        parts(index, Map.of("reg", (field, in) -> in.elements(() -> contents.keys.read(in))));
        parts(index, Map.of("map", reader::terms));
        parts(index, Map.of("tag", (field, in) -> reader.tags(in), "doc", (field, in) -> reader.stored(in)));

        contents.fields.analysedBy(TokenizerOptions.defaults().custom(LibraryComponents.FLEXSEARCH));
        findings.arrived("terms");
        findings.missing(Contents.NO_POSITIONS);
        findings.missing("frequencies and field lengths: each term counts once in a field");
        findings.missing("the encoder and tokenizer settings: the default encoder and whole words are assumed");
    }

    /** Takes one pass, and gives the parts of some kinds to their readers, with the name of their field. */
    private static void parts(JsonObject index, Map<String, BiConsumer<String, JsonCursor>> readers) {
        JsonCursor in = index.file().open(index.path());
        in.members(name -> {
            Matcher part = PART.matcher(name);
            BiConsumer<String, JsonCursor> reader = part.matches() ? readers.get(part.group("kind")) : null;
            if (reader != null) {
                String field = part.group("field");
                in.unwrap(name, data -> reader.accept(field == null ? Names.UNSPECIFIED : field, data));
            }
        });
    }

    /** A term's documents are spread over slots, by how early it stands in them. */
    private void terms(String name, JsonCursor in) {
        Field field = contents.fields.indexed(name, in);
        in.elements(() -> in.pair(term -> {
            Set<Integer> seen = new HashSet<>();
            in.elements(() -> {
                if (!in.isNull()) {
                    in.elements(() -> {
                        int document = contents.keys.listed(in.text(), in);
                        if (seen.add(document)) {
                            contents.addCounted(document, field, term, 1, in);
                        }
                    });
                }
            });
        }));
    }

    private void stored(JsonCursor in) {
        in.elements(() -> in.pair(key -> contents.readStored(contents.keys.listed(key, in), in, null)));
    }

    /** FlexSearch keeps a tag as it was written. Here its words become terms of a field, so {@code field=tag} filters. */
    private void tags(JsonCursor in) {
        in.elements(() -> in.pair(name -> {
            Field field = contents.fields.indexed(name, in);
            in.elements(() -> in.pair(tag -> {
                List<Token> words = new FlexSearchTokenizer().tokenize(tag);
                in.elements(() -> {
                    int document = contents.keys.listed(in.text(), in);
                    words.forEach(word -> contents.addCounted(document, field, word.term(), 1, in));
                });
            }));
        }));
    }
}
