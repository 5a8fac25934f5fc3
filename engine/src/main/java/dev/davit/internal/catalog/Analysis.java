package dev.davit.internal.catalog;

import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.Optional;

/** The settings that decide a field's terms, with the index's defaults filled in. */
public record Analysis(TokenizerOptions tokenizer, String extractor, Thesaurus thesaurus) {
    /** Returns the analysis that a schema gives a field with these options. */
    public static Analysis of(Schema schema, FieldOptions options) {
        return new Analysis(
                options.tokenizer().orElse(schema.tokenizer()),
                options.extractor().orElse(schema.extractor()),
                options.thesaurus().orElse(schema.thesaurus()));
    }

    /** Names the first setting in which two analyses differ, if there is one. */
    Optional<String> difference(Analysis other) {
        if (!tokenizer.equals(other.tokenizer)) {
            return Optional.of("tokenizer");
        } else if (!extractor.equals(other.extractor)) {
            return Optional.of("extractor");
        }
        return thesaurus.equals(other.thesaurus) ? Optional.empty() : Optional.of("thesaurus");
    }
}
