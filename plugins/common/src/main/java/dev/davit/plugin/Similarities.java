package dev.davit.plugin;

import dev.davit.error.SchemaException;
import dev.davit.lucene.DavitSimilarity;
import dev.davit.schema.Scoring;
import java.util.Map;
import java.util.Set;

/** Reads a similarity from a server's settings. */
public final class Similarities {
    private Similarities() {}

    /** Returns BM25 with the settings {@code k1} and {@code b}, or throws {@link IllegalArgumentException}. */
    public static DavitSimilarity of(Map<String, String> settings) {
        if (!Set.of("k1", "b").containsAll(settings.keySet())) {
            throw new IllegalArgumentException("Davit's similarity takes k1 and b, not " + settings.keySet());
        }
        Scoring.Bm25 defaults = (Scoring.Bm25) Scoring.bm25();
        try {
            return new DavitSimilarity(
                    Scoring.bm25(number(settings, "k1", defaults.k1()), number(settings, "b", defaults.b())));
        } catch (SchemaException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static double number(Map<String, String> settings, String name, double otherwise) {
        String text = settings.get(name);
        try {
            return text == null ? otherwise : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + " must be a number, not '" + text + "'", e);
        }
    }
}
