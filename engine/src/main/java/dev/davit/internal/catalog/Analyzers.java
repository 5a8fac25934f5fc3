package dev.davit.internal.catalog;

import dev.davit.analysis.Phonetic;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.internal.analysis.ChainBuilder;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.FieldAnalyzer;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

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
        ChainBuilder chain = new ChainBuilder(
                options,
                schema.liftiCompatible(),
                options.custom().map(components.tokenizers::get).orElse(null),
                options.stemmer().map(components.stemmers::get).orElse(null));
        options.filters().forEach(name -> chain.filter(name, components.filters.get(name)));
        List<String> stopWords = new ArrayList<>(options.stopWords());
        options.stopList()
                .ifPresent(language ->
                        stopWords.addAll(components.stopLists.get(language).get()));
        chain.stopWords(stopWords);
        Map<String, UnaryOperator<String>> codes = new LinkedHashMap<>();
        for (Phonetic level : EnumSet.range(Phonetic.OFF, options.phonetic())) {
            if (level != Phonetic.OFF) {
                String name = level.name().toLowerCase(Locale.ROOT);
                codes.put(name, components.phoneticCodes.get(name));
            }
        }
        chain.phoneticCodes(codes);
        return chain.build();
    }
}
