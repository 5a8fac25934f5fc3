package dev.davit.schema;

import dev.davit.analysis.Extractors;
import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.internal.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a field, or of a family of dynamic fields. Immutable: each setter returns a changed copy.
 *
 * <p>A tokenizer, extractor or thesaurus set here replaces the index's default whole.
 */
public final class FieldOptions {
    private static final FieldOptions DEFAULTS = new FieldOptions(new Values());

    private final Values values;

    private FieldOptions(Values values) {
        this.values = values;
    }

    /** Returns the settings of a field with a boost of 1 and the index's default analysis. */
    public static FieldOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Multiplies the field's scores. It applies when searching, so it may change from one opening to the next.
     *
     * @throws SchemaException unless it is from 0 to 1,000,000,000
     */
    public FieldOptions boost(double factor) {
        if (!Limits.isBoost(factor)) {
            throw new SchemaException("a boost must be from 0 to " + (long) Limits.BOOST + ", not " + factor);
        }
        return with(copy -> copy.boost = Math.abs(factor));
    }

    /** Returns the factor on the field's scores. */
    public double boost() {
        return values.boost;
    }

    /** Gives the field its own tokenizer, starting from {@link TokenizerOptions#defaults}. */
    public FieldOptions tokenizer(UnaryOperator<TokenizerOptions> options) {
        return with(copy -> copy.tokenizer = Optional.of(options.apply(TokenizerOptions.defaults())));
    }

    /** Returns the field's own tokenizer, if it has one. */
    public Optional<TokenizerOptions> tokenizer() {
        return values.tokenizer;
    }

    /** Gives the field its own extractor: one of {@link Extractors}, or a name that the index builder defines. */
    public FieldOptions extractor(String name) {
        return with(copy -> copy.extractor = Optional.of(name));
    }

    /** Returns the name of the field's own extractor, if it has one. */
    public Optional<String> extractor() {
        return values.extractor;
    }

    /** Gives the field its own thesaurus. */
    public FieldOptions thesaurus(Thesaurus thesaurus) {
        return with(copy -> copy.thesaurus = Optional.of(thesaurus));
    }

    /** Returns the field's own thesaurus, if it has one. */
    public Optional<Thesaurus> thesaurus() {
        return values.thesaurus;
    }

    /** Sets whether the index keeps the field's text, for the documents added from now on. It does not by default. */
    public FieldOptions stored(boolean on) {
        return with(copy -> copy.stored = on);
    }

    /** Tells whether the index keeps the field's text. */
    public boolean stored() {
        return values.stored;
    }

    /** Puts text before the name of each dynamic field of this family. A declared field cannot have a prefix. */
    public FieldOptions prefix(String text) {
        return with(copy -> copy.prefix = text);
    }

    /** Returns the prefix of the dynamic fields' names, which is empty by default. */
    public String prefix() {
        return values.prefix;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldOptions that && values.toList().equals(that.values.toList());
    }

    @Override
    public int hashCode() {
        return values.toList().hashCode();
    }

    private FieldOptions with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new FieldOptions(copy);
    }

    private static final class Values {
        double boost = 1;
        Optional<TokenizerOptions> tokenizer = Optional.empty();
        Optional<String> extractor = Optional.empty();
        Optional<Thesaurus> thesaurus = Optional.empty();
        boolean stored;
        String prefix = "";

        Values copy() {
            Values copy = new Values();
            copy.boost = boost;
            copy.tokenizer = tokenizer;
            copy.extractor = extractor;
            copy.thesaurus = thesaurus;
            copy.stored = stored;
            copy.prefix = prefix;
            return copy;
        }

        List<Object> toList() {
            return List.of(boost, tokenizer, extractor, thesaurus, stored, prefix);
        }
    }
}
