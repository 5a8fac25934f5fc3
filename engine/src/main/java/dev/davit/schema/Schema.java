package dev.davit.schema;

import dev.davit.analysis.Extractors;
import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.internal.Json;
import dev.davit.internal.Names;
import dev.davit.query.Operator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The definition of an index: its fields, their analysis, and how it is searched. It is plain data and is stored in the
 * index, which therefore reopens with no configuration. Custom code appears in it by name.
 *
 * <p>Immutable: each {@code with} method returns a changed copy, or throws {@link SchemaException}. A schema that
 * declares no fields takes any field that a document brings, with the default settings.
 */
public final class Schema {
    /** A {@linkplain ValueType#STRING string} of this name keeps the whole of a JSON record. */
    public static final String WHOLE_RECORD = "$";

    private static final Schema EMPTY = new Schema(new Settings());

    private final Settings settings;

    private Schema(Settings settings) {
        this.settings = settings;
    }

    /** Returns the schema with every setting at its default. */
    public static Schema empty() {
        return EMPTY;
    }

    /**
     * Reads the JSON form, in which every member is optional.
     *
     * @throws SchemaException naming the member that is unknown or wrong
     */
    public static Schema fromJson(String json) {
        return SchemaReader.read(json);
    }

    /** Returns the JSON form, on one line and without the settings that are at their defaults. */
    public String toJson() {
        return Json.write(SchemaWriter.toTree(this));
    }

    /** Returns the member of a JSON record that holds its key, if one is named. */
    public Optional<String> key() {
        return settings.key;
    }

    /** Names the member of a JSON record that holds its key. */
    public Schema withKey(String member) {
        return with(copy -> copy.key = Optional.of(member));
    }

    /** Tells whether text and queries are analysed exactly as LIFTI does it, quirks included. */
    public boolean liftiCompatible() {
        return settings.liftiCompatible;
    }

    /** Sets whether text and queries are analysed exactly as LIFTI does it. */
    public Schema withLiftiCompatible(boolean on) {
        return with(copy -> copy.liftiCompatible = on);
    }

    /** Returns the tokenizer of the fields that have none of their own. */
    public TokenizerOptions tokenizer() {
        return settings.tokenizer;
    }

    /** Sets the default tokenizer. */
    public Schema withTokenizer(TokenizerOptions options) {
        return with(copy -> copy.tokenizer = options);
    }

    /** Returns the name of the extractor of the fields that have none of their own. */
    public String extractor() {
        return settings.extractor;
    }

    /** Sets the default extractor: one of {@link Extractors}, or a name that the index builder defines. */
    public Schema withExtractor(String name) {
        return with(copy -> copy.extractor = name);
    }

    /** Returns the thesaurus of the fields that have none of their own. */
    public Thesaurus thesaurus() {
        return settings.thesaurus;
    }

    /** Sets the default thesaurus. */
    public Schema withThesaurus(Thesaurus thesaurus) {
        return with(copy -> copy.thesaurus = thesaurus);
    }

    /** Returns the declared fields, in order. */
    public Map<String, FieldOptions> fields() {
        return settings.fields;
    }

    /** Declares a field. Names ignore case. Declaring one again is allowed only with the same options. */
    public Schema withField(String name, FieldOptions options) {
        String fault = Names.fieldNameFault(name);
        if (fault != null || !options.prefix().isEmpty()) {
            throw new SchemaException(
                    fault != null
                            ? fault
                            : "the field " + Names.quote(name) + " is not dynamic and cannot have a prefix");
        }
        return with(copy -> copy.fields = declare("field", copy.fields, spelling(name, copy.fields), options));
    }

    /** Returns the families of dynamic fields, in order. In a JSON record each is a member that holds an object. */
    public Map<String, FieldOptions> dynamicFields() {
        return settings.dynamicFields;
    }

    /** Declares a family of dynamic fields. Declaring one again is allowed only with the same options. */
    public Schema withDynamicFields(String family, FieldOptions options) {
        return with(
                copy -> copy.dynamicFields = declare("family of dynamic fields", copy.dynamicFields, family, options));
    }

    /** Returns the declared values, in order. Their names are apart from those of the fields: one name may be both. */
    public Map<String, ValueType> values() {
        return settings.values;
    }

    /** Declares a value. Names ignore case. Declaring one again is allowed only with the same type. */
    public Schema withValue(String name, ValueType type) {
        String fault = Names.fieldNameFault(name);
        if (fault != null) {
            throw new SchemaException(fault.replaceFirst("field", "value"));
        }
        return with(copy -> copy.values = declare("value", copy.values, spelling(name, copy.values), type));
    }

    /** Tells whether the text of every field is stored, whatever the field's own options say. */
    public boolean allStored() {
        return settings.allStored;
    }

    /** Sets whether the text of every field is stored, for the documents added from now on. */
    public Schema withAllStored(boolean on) {
        return with(copy -> copy.allStored = on);
    }

    /** Returns the declared types of document, in order. One that is not here has no boosts. */
    public Map<String, DocumentType> types() {
        return settings.types;
    }

    /** Declares a type of document. The JSON form's top-level boosts are those of {@link DocumentType#DEFAULT_NAME}. */
    public Schema withType(String name, DocumentType type) {
        boolean implied = name.equals(DocumentType.DEFAULT_NAME) && type.equals(DocumentType.UNBOOSTED);
        return implied ? this : with(copy -> copy.types = declare("type", copy.types, name, type));
    }

    /** Returns the scoring formula. */
    public Scoring scoring() {
        return settings.scoring;
    }

    /** Sets the scoring formula. */
    public Schema withScoring(Scoring scoring) {
        return with(copy -> copy.scoring = scoring);
    }

    /** Returns the name of the syntax in which query text is read. */
    public String syntax() {
        return settings.syntax;
    }

    /**
     * Sets the syntax: a name listed in {@link dev.davit.query.QueryParser} or {@link dev.davit.query.SearchBox}, or
     * one that the index builder defines. The default is {@code davit}.
     */
    public Schema withSyntax(String name) {
        return with(copy -> copy.syntax = name);
    }

    /** Returns what a bare space in a query means. */
    public Operator defaultOperator() {
        return settings.defaultOperator;
    }

    /** Sets what a bare space in a query means. */
    public Schema withDefaultOperator(Operator operator) {
        return with(copy -> copy.defaultOperator = operator);
    }

    /** Tells whether every word of query text without a wildcard is fuzzy. */
    public boolean assumeFuzzy() {
        return settings.assumeFuzzy;
    }

    /** Sets whether every word of query text without a wildcard is fuzzy. */
    public Schema withAssumeFuzzy(boolean on) {
        return with(copy -> copy.assumeFuzzy = on);
    }

    /** Returns about how many hits the result cache may hold; 0, the default, if there is no cache. */
    public int cacheSize() {
        return settings.cacheSize;
    }

    /**
     * Sets about how many hits the result cache may hold. It keeps the pages and counts that were asked for most recently,
     * and is emptied by each commit, so it never changes an answer.
     */
    public Schema withCacheSize(int hits) {
        if (hits < 0) {
            throw new SchemaException("the size of the cache cannot be negative");
        }
        return with(copy -> copy.cacheSize = hits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema that && settings.toList().equals(that.settings.toList());
    }

    @Override
    public int hashCode() {
        return settings.toList().hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }

    private Schema with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Schema(copy);
    }

    private static String spelling(String name, Map<String, ?> declared) {
        return declared.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
    }

    private static <T> Map<String, T> declare(String what, Map<String, T> declared, String name, T options) {
        Map<String, T> more = new LinkedHashMap<>(declared);
        T earlier = more.put(name, options);
        if (earlier != null && !earlier.equals(options)) {
            throw new SchemaException(
                    "the " + what + " " + Names.quote(name) + " is declared twice, with different options");
        }
        return Collections.unmodifiableMap(more);
    }

    private static final class Settings {
        Optional<String> key = Optional.empty();
        boolean liftiCompatible;
        TokenizerOptions tokenizer = TokenizerOptions.defaults();
        String extractor = Extractors.PLAIN;
        Thesaurus thesaurus = Thesaurus.empty();
        Map<String, FieldOptions> fields = Map.of();
        Map<String, FieldOptions> dynamicFields = Map.of();
        Map<String, ValueType> values = Map.of();
        boolean allStored;
        Map<String, DocumentType> types = Map.of();
        Scoring scoring = Scoring.bm25();
        String syntax = "davit";
        Operator defaultOperator = Operator.AND;
        boolean assumeFuzzy;
        int cacheSize;

        Settings copy() {
            Settings copy = new Settings();
            copy.key = key;
            copy.liftiCompatible = liftiCompatible;
            copy.tokenizer = tokenizer;
            copy.extractor = extractor;
            copy.thesaurus = thesaurus;
            copy.fields = fields;
            copy.dynamicFields = dynamicFields;
            copy.values = values;
            copy.allStored = allStored;
            copy.types = types;
            copy.scoring = scoring;
            copy.syntax = syntax;
            copy.defaultOperator = defaultOperator;
            copy.assumeFuzzy = assumeFuzzy;
            copy.cacheSize = cacheSize;
            return copy;
        }

        List<Object> toList() {
            return List.of(
                    key,
                    liftiCompatible,
                    tokenizer,
                    extractor,
                    thesaurus,
                    fields,
                    dynamicFields,
                    values,
                    allStored,
                    types,
                    scoring,
                    syntax,
                    defaultOperator,
                    assumeFuzzy,
                    cacheSize);
        }
    }
}
