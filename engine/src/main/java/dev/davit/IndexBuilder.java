package dev.davit;

import dev.davit.analysis.Extractor;
import dev.davit.analysis.Extractors;
import dev.davit.analysis.Stemmer;
import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenFilter;
import dev.davit.analysis.Tokenizer;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.internal.catalog.Components;
import dev.davit.query.Operator;
import dev.davit.query.QueryParser;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import dev.davit.schema.Scoring;
import dev.davit.schema.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Defines an index and opens it. Not safe for use from several threads.
 *
 * <p>If the backend already holds an index and nothing of the schema is set here, the stored schema is used. Otherwise
 * this definition replaces the stored one, from the next write on. Fields and values may be added or reordered, and boosts, scoring
 * and query settings changed; a removed or renamed field or value, or changed analysis, is refused.
 *
 * @param <K> the type of key
 */
public final class IndexBuilder<K> {
    private final KeyCodec<K> keys;
    private final List<ObjectMapping<?, K>> mappings = new ArrayList<>();
    private final List<ChangeListener<K>> listeners = new ArrayList<>();
    private final List<Consumer<Components>> definitions = new ArrayList<>();
    private @Nullable Schema schema;
    private @Nullable Backend backend;
    private DuplicateKeys duplicates = DuplicateKeys.REPLACE;

    IndexBuilder(KeyCodec<K> keys) {
        this.keys = keys;
    }

    /** Starts from a schema, such as one read from JSON. It must come before the other settings of the schema. */
    public IndexBuilder<K> schema(Schema start) {
        if (schema != null) {
            throw new SchemaException("schema(...) would discard the settings made before it; call it first");
        }
        return change(unused -> start);
    }

    /** Returns the schema as defined so far. */
    public Schema schema() {
        return schema == null ? Schema.empty() : schema;
    }

    /** Says how to read the objects of a class and of its subclasses, and declares their fields. */
    public <T> IndexBuilder<K> objects(Class<T> type, Consumer<ObjectMapping<T, K>> definition) {
        if (mappings.stream().anyMatch(mapping -> mapping.type().equals(type))) {
            throw new SchemaException(type.getName() + " is mapped twice");
        }
        ObjectMapping<T, K> mapping = new ObjectMapping<>(type);
        definition.accept(mapping);
        change(mapping::addTo);
        mappings.add(mapping);
        return this;
    }

    /** Declares a field that {@link Document}s fill. */
    public IndexBuilder<K> field(String name) {
        return field(name, UnaryOperator.identity());
    }

    /** Declares a field that {@link Document}s fill, with options. */
    public IndexBuilder<K> field(String name, UnaryOperator<FieldOptions> options) {
        return change(it -> it.withField(name, options.apply(FieldOptions.defaults())));
    }

    /** Declares a family of dynamic fields that {@link Document}s fill. */
    public IndexBuilder<K> dynamicFields(String family, UnaryOperator<FieldOptions> options) {
        return change(it -> it.withDynamicFields(family, options.apply(FieldOptions.defaults())));
    }

    /** Declares a tag, number, date or string that {@link Document}s fill. */
    public IndexBuilder<K> value(String name, ValueType type) {
        return change(it -> it.withValue(name, type));
    }

    /** Stores the text of every field, as {@link FieldOptions#stored(boolean)} does for one. */
    public IndexBuilder<K> storeAll() {
        return change(it -> it.withAllStored(true));
    }

    /** Changes the tokenizer of the fields that have none of their own. */
    public IndexBuilder<K> tokenizer(UnaryOperator<TokenizerOptions> options) {
        return change(it -> it.withTokenizer(options.apply(it.tokenizer())));
    }

    /** Sets the extractor of the fields that have none of their own: one of {@link Extractors}, or a defined name. */
    public IndexBuilder<K> extractor(String name) {
        return change(it -> it.withExtractor(name));
    }

    /** Sets the thesaurus of the fields that have none of their own. */
    public IndexBuilder<K> thesaurus(Thesaurus thesaurus) {
        return change(it -> it.withThesaurus(thesaurus));
    }

    /** Builds the thesaurus of the fields that have none of their own. */
    public IndexBuilder<K> thesaurus(Consumer<Thesaurus.Builder> rules) {
        Thesaurus.Builder builder = Thesaurus.builder();
        rules.accept(builder);
        return thesaurus(builder.build());
    }

    /** Analyses text and queries exactly as LIFTI does, as a migrated LIFTI index needs. */
    public IndexBuilder<K> liftiCompatible() {
        return change(it -> it.withLiftiCompatible(true));
    }

    /** Sets the scoring formula. */
    public IndexBuilder<K> scoring(Scoring scoring) {
        return change(it -> it.withScoring(scoring));
    }

    /** Sets the syntax of query text, as {@link Schema#withSyntax} does. */
    public IndexBuilder<K> syntax(String name) {
        return change(it -> it.withSyntax(name));
    }

    /** Sets what a bare space in a query means. */
    public IndexBuilder<K> defaultOperator(Operator operator) {
        return change(it -> it.withDefaultOperator(operator));
    }

    /** Makes every word of query text fuzzy, unless it has a wildcard. */
    public IndexBuilder<K> assumeFuzzy() {
        return change(it -> it.withAssumeFuzzy(true));
    }

    /** Keeps recent pages and counts, of about so many hits in all; see {@link Schema#withCacheSize}. */
    public IndexBuilder<K> cache(int hits) {
        return change(it -> it.withCacheSize(hits));
    }

    /** Gives a name to your own tokenizer, for {@link TokenizerOptions#custom(String)}. An index that uses it needs it to open. */
    public IndexBuilder<K> defineTokenizer(String name, Tokenizer tokenizer) {
        return define(components -> components.tokenizers.define(name, tokenizer));
    }

    /** Gives a name to your own filter, for {@link TokenizerOptions#filters(List)}. An index that uses it needs it to open. */
    public IndexBuilder<K> defineFilter(String name, TokenFilter filter) {
        return define(components -> components.filters.define(name, filter));
    }

    /** Gives a name to your own stemmer, for {@link TokenizerOptions#stemming(String)}. An index that uses it needs it to open. */
    public IndexBuilder<K> defineStemmer(String name, Stemmer stemmer) {
        return define(components -> components.stemmers.define(name, stemmer));
    }

    /** Gives a name to your own extractor, for {@link #extractor}. An index that uses it needs it to open. */
    public IndexBuilder<K> defineExtractor(String name, Extractor extractor) {
        return define(components -> components.extractors.define(name, extractor));
    }

    /** Gives a name to your own query parser, for {@link #syntax} and {@link Snapshot#parse(String, String)}. */
    public IndexBuilder<K> defineSyntax(String name, QueryParser parser) {
        return define(components -> components.syntaxes.define(name, parser));
    }

    /** Sets what adding a known key does. This is not stored. */
    public IndexBuilder<K> duplicateKeys(DuplicateKeys policy) {
        duplicates = policy;
        return this;
    }

    /** Adds a listener for the writes made through the index that this builder opens. */
    public IndexBuilder<K> onChange(ChangeListener<K> listener) {
        listeners.add(listener);
        return this;
    }

    /** Sets where the index lives. The default is a new {@link Backend#memory}. */
    public IndexBuilder<K> backend(Backend place) {
        backend = place;
        return this;
    }

    /**
     * Opens the backend's index, or creates an empty one if it has none. Opening never changes a stored index.
     *
     * @throws SchemaException if the definition does not fit the stored index, or custom code is missing
     * @throws StorageException if the index is damaged or too new, or cannot be created
     */
    public FullTextIndex<K> build() {
        Components components = Components.standard();
        definitions.forEach(definition -> definition.accept(components));
        IndexSettings<K> settings = new IndexSettings<>(
                new ItemReader<>(keys, List.copyOf(mappings)), schema, components, duplicates, List.copyOf(listeners));
        return FullTextIndex.openOrCreate(backend == null ? Backend.memory() : backend, settings);
    }

    private IndexBuilder<K> change(UnaryOperator<Schema> change) {
        schema = change.apply(schema());
        return this;
    }

    private IndexBuilder<K> define(Consumer<Components> definition) {
        definitions.add(definition);
        return this;
    }
}
