package dev.davit.lucene.analysis;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.FieldAnalyzer;
import dev.davit.internal.catalog.Analyzers;
import dev.davit.internal.catalog.Components;
import dev.davit.lucene.internal.chain.EngineTokenizer;
import dev.davit.lucene.internal.chain.FoldingFilter;
import dev.davit.lucene.internal.chain.ThesaurusFilter;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.TokenStream;

/**
 * Gives each field the terms and positions that a Davit index with the same schema would: extractor, tokenizer,
 * stemmer and thesaurus. Pass the one instance to both the index writer and the {@code DavitQueryParser}, for whose
 * queries the extractor and the thesaurus stand aside.
 *
 * <p>A field that the schema does not declare belongs to the dynamic fields with the longest prefix that fits, and
 * failing that has the schema's defaults.
 */
public final class DavitAnalyzer extends DelegatingAnalyzerWrapper {
    private final Map<String, Analyzer> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Analyzer> byPrefix =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
    private final Map<FieldAnalyzer, Analyzer> chains = new HashMap<>();
    private final Analyzer defaults;

    /** Creates the analyzer with Davit's default settings. */
    public DavitAnalyzer() {
        this(Schema.empty());
    }

    /**
     * Creates the analyzer of a schema.
     *
     * @throws SchemaException if the schema names custom code
     */
    public DavitAnalyzer(Schema schema) {
        super(PER_FIELD_REUSE_STRATEGY);
        Analyzers analyzers = new Analyzers(schema, Components.standard());
        Function<FieldOptions, Analyzer> chain =
                options -> chains.computeIfAbsent(analyzers.of(options), FieldChain::new);
        defaults = chain.apply(FieldOptions.defaults());
        schema.fields().forEach((name, options) -> declared.put(name, chain.apply(options)));
        schema.dynamicFields().values().forEach(options -> byPrefix.put(options.prefix(), chain.apply(options)));
    }

    @Override
    protected Analyzer getWrappedAnalyzer(String field) {
        Analyzer known = declared.get(field);
        if (known != null || field.equalsIgnoreCase(Names.UNSPECIFIED)) {
            return Objects.requireNonNullElse(known, defaults);
        }
        return byPrefix.entrySet().stream()
                .filter(family -> field.regionMatches(
                        true, 0, family.getKey(), 0, family.getKey().length()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(defaults);
    }

    @Override
    public void close() {
        super.close();
        chains.values().forEach(Analyzer::close);
    }

    private static final class FieldChain extends Analyzer {
        private final FieldAnalyzer analysis;

        FieldChain(FieldAnalyzer analysis) {
            this.analysis = analysis;
        }

        @Override
        protected TokenStreamComponents createComponents(String field) {
            EngineTokenizer tokenizer =
                    new EngineTokenizer(attributeFactory(field), analysis.extractor(), analysis.terms());
            return new TokenStreamComponents(
                    tokenizer,
                    analysis.expansions().rules().isEmpty()
                            ? tokenizer
                            : new ThesaurusFilter(tokenizer, analysis.expansions()));
        }

        @Override
        protected TokenStream normalize(String field, TokenStream in) {
            return new FoldingFilter(in, analysis.terms().tokenizer());
        }
    }
}
