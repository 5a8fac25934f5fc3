package dev.davit.lucene.analysis;

import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.internal.analysis.PlainExtractor;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.catalog.Analyzers;
import dev.davit.internal.catalog.Components;
import dev.davit.lucene.internal.chain.EngineTokenizer;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;

/**
 * Davit's tokenizer, which cuts, folds and stems, under the name {@value #NAME}.
 *
 * <p>Its arguments are these of {@link TokenizerOptions}: {@code caseInsensitive}, {@code accentInsensitive}, {@code
 * splitOnPunctuation}, {@code splitOn}, {@code ignore} and {@code stemming}; and {@code compatibility="lifti"}.
 */
public final class DavitTokenizerFactory extends TokenizerFactory {
    /** The name under which Lucene finds this factory. */
    public static final String NAME = "davit";

    private final TermAnalyzer terms;

    /** Exists for the service loader only, and throws. */
    public DavitTokenizerFactory() {
        throw defaultCtorException();
    }

    /** Takes its arguments out of the map, and throws {@link IllegalArgumentException} for a wrong or unknown one. */
    public DavitTokenizerFactory(Map<String, String> args) {
        super(args);
        TokenizerOptions options = TokenizerOptions.defaults()
                .caseInsensitive(flag(args, "caseInsensitive"))
                .accentInsensitive(flag(args, "accentInsensitive"))
                .splitOnPunctuation(flag(args, "splitOnPunctuation"))
                .splitOn(get(args, "splitOn", ""))
                .ignore(get(args, "ignore", ""));
        String stemmer = get(args, "stemming");
        Schema schema = Schema.empty()
                .withTokenizer(stemmer == null ? options : options.stemming(stemmer))
                .withLiftiCompatible(get(args, "compatibility", List.of("lifti"), null) != null);
        if (!args.isEmpty()) {
            throw new IllegalArgumentException("Unknown parameters: " + args);
        }
        try {
            terms = new Analyzers(schema, Components.standard())
                    .of(FieldOptions.defaults())
                    .terms();
        } catch (SchemaException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public Tokenizer create(AttributeFactory attributes) {
        return new EngineTokenizer(attributes, PlainExtractor.INSTANCE, terms);
    }

    /** Lucene's own reading of a flag takes a misspelt one for false. */
    private boolean flag(Map<String, String> args, String name) {
        return Boolean.parseBoolean(get(args, name, List.of("true", "false"), "true", false));
    }
}
