package dev.davit.migrate.internal.js;

import dev.davit.analysis.Token;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.analysis.LunrTokenizer;
import dev.davit.migrate.internal.analysis.LunrTokenizer.Trimmer;
import dev.davit.migrate.internal.js.Fields.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Reads lunr 2. {@code fieldVectors} lists the documents, and {@code invertedIndex} has each term's documents by field,
 * with whatever metadata the site asked for. The file names only the steps that queries go through, so the trimmer and
 * the stop words are judged from the terms.
 */
final class LunrReader {
    /** Stop words that are common, and hardly ever the stem of another word. */
    private static final Set<String> TELLTALES = Set.of("the", "and", "of", "to", "with", "that", "for", "from");

    /** Stop words count as kept if there is one posting of a telltale for so many documents. */
    private static final int DOCUMENTS_PER_TELLTALE = 4;

    /** The place of a whole element of an array. These share one index, so that no phrase runs across two of them. */
    private static final Token NOWHERE = new Token("", 0, 0, 0);

    private final Contents contents;
    private Trimmer trimmer = Trimmer.ASCII;
    private long telltales;
    private boolean hasIndexes;
    private boolean hasOffsets;
    private boolean hasFrequencies;

    private LunrReader(Contents contents) {
        this.contents = contents;
    }

    static void read(JsonObject index, Contents contents) {
        contents.findings().format(LunrPipeline.format("lunr", index));
        LunrReader reader = new LunrReader(contents);
        JsonCursor fields = index.get("fields");
        fields.elements(() -> contents.fields.indexed(fields.text(), fields));
        reader.documents(index.get("fieldVectors"));
        JsonCursor terms = index.get("invertedIndex");
        terms.elements(() -> terms.pair(term -> reader.postings(term, terms)));
        reader.settleAnalysis(LunrPipeline.read(index));
        reader.report(contents.findings());
    }

    private void documents(JsonCursor in) {
        in.elements(() -> in.pair(name -> {
            int slash = name.indexOf('/');
            in.expect(slash >= 0, "a name of the form field/key");
            contents.keys.add(name.substring(slash + 1), in);
        }));
    }

    private void postings(String term, JsonCursor in) {
        // Only a term's start tells: the stemmer may lay punctuation bare at its end, as in "it'".
        while (!term.isEmpty() && !trimmer.keeps(term.codePointAt(0))) {
            trimmer = trimmer == Trimmer.ASCII ? Trimmer.ANY_SCRIPT : Trimmer.NONE;
        }
        if (term.indexOf(' ') >= 0) {
            contents.findings().count("terms of several words, from arrays, which lunr did not split as Davit will");
        }
        in.members(name -> {
            if (!name.equals("_index")) {
                Field field = contents.fields.listed(name, in);
                in.members(key -> posting(contents.keys.listed(key, in), field, term, in));
            }
        });
    }

    private void posting(int document, Field field, String term, JsonCursor in) {
        List<Integer> indexes = new ArrayList<>();
        List<Token> offsets = new ArrayList<>();
        in.members(name -> {
            if (name.equals("index")) {
                in.elements(() -> indexes.add(in.isNull() ? 0 : in.natural()));
            } else if (name.equals("position")) {
                in.elements(() -> offsets.add(in.isNull() ? NOWHERE : offset(in)));
            }
        });
        telltales += TELLTALES.contains(term) ? 1 : 0;
        hasIndexes |= !indexes.isEmpty();
        hasOffsets |= !offsets.isEmpty();
        int frequency = Math.max(indexes.size(), offsets.size());
        if (frequency == 0) {
            contents.addCounted(document, field, term, 1, in);
            return;
        }
        hasFrequencies = true;
        in.expect(
                indexes.isEmpty() || offsets.isEmpty() || indexes.size() == offsets.size(),
                "as many entries in 'index' as in 'position'");
        List<Token> places = new ArrayList<>();
        for (int i = 0; i < frequency; i++) {
            Token offset = offsets.isEmpty() ? NOWHERE : offsets.get(i);
            int index = indexes.isEmpty() ? 0 : indexes.get(i);
            in.expect(index < Integer.MAX_VALUE, "a lower token index");
            places.add(new Token(term, index, offset.start(), offset.length()));
        }
        contents.addLocated(document, field, term, places);
    }

    private static Token offset(JsonCursor in) {
        List<Integer> pair = new ArrayList<>(2);
        in.elements(() -> pair.add(in.natural()));
        in.expect(pair.size() == 2 && pair.get(0) + pair.get(1) >= 0, "a start and a length");
        return new Token("", 0, pair.get(0), pair.get(1));
    }

    private void settleAnalysis(LunrPipeline pipeline) {
        boolean english = !pipeline.isForeign() || pipeline.has(LunrPipeline.STEMMER);
        boolean keptStopWords = telltales > 0 && telltales * DOCUMENTS_PER_TELLTALE >= contents.keys.size();
        LunrTokenizer tokenizer = new LunrTokenizer(
                pipeline.isForeign() && trimmer == Trimmer.ASCII ? Trimmer.ANY_SCRIPT : trimmer,
                english && !keptStopWords,
                hasOffsets && !hasIndexes);
        contents.fields.analysedBy(pipeline.options(tokenizer, contents.findings()));
        if (tokenizer.countsByOffset()) {
            contents.completeWith(LunrReader::deriveIndexes);
        }
        contents.findings()
                .missing("the indexing pipeline; judging by the terms, the tokenizer '" + tokenizer.name() + "' fits");
    }

    private static void deriveIndexes(List<Token> tokens) {
        tokens.sort(Comparator.comparingInt(Token::start));
        int index = -1;
        int end = -1;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.length() > 0) {
                // A step of the pipeline may have put several terms in one place.
                index += token.start() < end ? 0 : LunrTokenizer.step(end, token.start());
                end = token.end();
                tokens.set(i, new Token(token.term(), index, token.start(), token.length()));
            }
        }
    }

    private void report(Findings findings) {
        findings.arrived("terms" + (hasFrequencies ? ", their frequencies and positions" : ""));
        if (!hasFrequencies) {
            findings.missing(Contents.NO_POSITIONS);
            findings.missing("frequencies and field lengths: each term counts once in a field");
        } else if (!hasIndexes) {
            findings.missing("token indexes: they were derived from offsets, and a run of stop words counts as one");
        } else if (!hasOffsets) {
            findings.missing("offsets, so matches report no location");
        }
        findings.missing("boosts, other than inside finished scores, and the name of the key field");
    }
}
