package dev.davit.migrate.internal.js;

import dev.davit.analysis.TokenizerOptions;
import dev.davit.internal.Names;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.analysis.LibraryComponents;
import dev.davit.migrate.internal.analysis.LunrTokenizer;
import java.util.List;
import java.util.Set;

/** The names of the steps that a file of lunr or elasticlunr says its words go through. */
record LunrPipeline(List<String> steps) {
    static final String TRIMMER = "trimmer";
    static final String STOP_WORDS = "stopWordFilter";
    static final String STEMMER = "stemmer";

    private static final Set<String> KNOWN = Set.of(TRIMMER, STOP_WORDS, STEMMER);

    static LunrPipeline read(JsonObject index) {
        return new LunrPipeline(index.get("pipeline").texts());
    }

    /** Returns the library's name with the version that the file gives. */
    static String format(String library, JsonObject index) {
        String version = index.has("version") ? index.get("version").text() : "";
        return version.matches("[\\w.+-]{1,20}") ? library + " " + version : library;
    }

    boolean has(String step) {
        return steps.contains(step);
    }

    /** Tells whether there are steps of another language, or of the site's own. */
    boolean isForeign() {
        return !KNOWN.containsAll(steps);
    }

    TokenizerOptions options(LunrTokenizer tokenizer, Findings findings) {
        steps.stream()
                .filter(step -> !KNOWN.contains(step))
                .limit(10)
                .forEach(step -> findings.warn("Davit lacks the pipeline step " + Names.quote(step)
                        + ", so a word that it changed is found only by its indexed form, a prefix or a fuzzy search,"
                        + " unless the schema names a tokenizer or stemmer that does the same"));
        TokenizerOptions options = TokenizerOptions.defaults().custom(tokenizer.name());
        return has(STEMMER) ? options.stemming(LibraryComponents.LUNR_STEMMER) : options;
    }
}
