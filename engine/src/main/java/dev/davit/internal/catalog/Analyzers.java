package dev.davit.internal.catalog;

import dev.davit.analysis.Stemmer;
import dev.davit.analysis.Tokenizer;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.internal.analysis.EnglishStemmer;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.FieldAnalyzer;
import dev.davit.internal.analysis.FoldingTokenizer;
import dev.davit.internal.analysis.StandardTokenizer;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Builds the analyzers of one schema. Fields with equal settings share one. */
public final class Analyzers {
    private final Schema schema;
    private final Components components;
    private final Map<TokenizerOptions, TermAnalyzer> byTokenizer = new ConcurrentHashMap<>();
    private final Map<Analysis, FieldAnalyzer> byAnalysis = new ConcurrentHashMap<>();

    /** Builds all that the schema names, so that missing code is reported now and not by some later document. */
    public Analyzers(Schema schema, Components components) {
        this.schema = schema;
        this.components = components;
        of(FieldOptions.defaults());
        schema.fields().values().forEach(this::of);
        schema.dynamicFields().values().forEach(this::of);
    }

    /** Returns the analyzer of a field with these options. */
    public FieldAnalyzer of(FieldOptions options) {
        return byAnalysis.computeIfAbsent(Analysis.of(schema, options), analysis -> {
            TermAnalyzer terms = byTokenizer.computeIfAbsent(analysis.tokenizer(), this::termAnalyzer);
            return new FieldAnalyzer(
                    components.extractors.get(analysis.extractor()),
                    terms,
                    new Expansions(analysis.thesaurus(), terms));
        });
    }

    private TermAnalyzer termAnalyzer(TokenizerOptions options) {
        Stemmer stemmer = options.stemmer().map(components.stemmers::get).orElse(null);
        if (options.custom().isEmpty()) {
            return new TermAnalyzer(new StandardTokenizer(options, schema.liftiCompatible()), stemmer);
        }
        Tokenizer custom = components.tokenizers.get(options.custom().get());
        return new TermAnalyzer(
                stemmer instanceof EnglishStemmer ? new FoldingTokenizer(custom, schema.liftiCompatible()) : custom,
                stemmer);
    }
}
