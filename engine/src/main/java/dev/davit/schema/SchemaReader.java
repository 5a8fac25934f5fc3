package dev.davit.schema;

import dev.davit.analysis.Thesaurus;
import dev.davit.error.SchemaException;
import dev.davit.internal.JsonValue;
import dev.davit.internal.analysis.TokenizerJson;
import dev.davit.query.Operator;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads a schema's JSON form. Every error names the member at fault. */
final class SchemaReader {
    private SchemaReader() {}

    static Schema read(String json) {
        try {
            return schema(JsonValue.parse(json));
        } catch (IllegalArgumentException e) {
            throw new SchemaException("schema: " + e.getMessage());
        }
    }

    private static Schema schema(JsonValue json) {
        Schema schema = new Members<Schema>()
                .on("key", (it, value) -> it.withKey(value.text()))
                .on(
                        "compatibility",
                        (it, value) ->
                                it.withLiftiCompatible(!value.oneOf("lifti").isEmpty()))
                .on("tokenizer", (it, value) -> it.withTokenizer(TokenizerJson.read(value)))
                .on("extractor", (it, value) -> it.withExtractor(value.text()))
                .on("thesaurus", (it, value) -> it.withThesaurus(thesaurus(value)))
                .onEach("fields", (it, name, value) -> it.withField(name, field(value)))
                .onEach("dynamicFields", (it, name, value) -> it.withDynamicFields(name, field(value)))
                .onEach("values", (it, name, value) -> it.withValue(name, valueType(value)))
                .on("stored", (it, value) -> it.withAllStored(value.flag()))
                .onEach("types", (it, name, value) -> it.withType(name, type(value.only("freshness", "magnitude"))))
                .on("freshness", (it, value) -> it)
                .on("magnitude", (it, value) -> it)
                .on("scoring", (it, value) -> it.withScoring(scoring(value)))
                .on("query", SchemaReader::query)
                .read(Schema.empty(), json);
        return schema.withType(DocumentType.DEFAULT_NAME, type(json));
    }

    private static Schema query(Schema schema, JsonValue json) {
        return new Members<Schema>()
                .on("syntax", (it, value) -> it.withSyntax(value.text()))
                .on(
                        "defaultOperator",
                        (it, value) -> it.withDefaultOperator(
                                value.oneOf("and", "or").equals("or") ? Operator.OR : Operator.AND))
                .on("assumeFuzzy", (it, value) -> it.withAssumeFuzzy(value.flag()))
                .on("cache", (it, value) -> it.withCacheSize(wholeNumber(value)))
                .read(schema, json);
    }

    private static ValueType valueType(JsonValue json) {
        String[] names =
                Arrays.stream(ValueType.values()).map(ValueType::toString).toArray(String[]::new);
        return ValueType.valueOf(json.oneOf(names).toUpperCase(Locale.ROOT));
    }

    private static int wholeNumber(JsonValue json) {
        if (json.number() != (int) json.number()) {
            throw json.fault("expected a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) json.number();
    }

    private static FieldOptions field(JsonValue json) {
        return new Members<FieldOptions>()
                .on("boost", (it, value) -> it.boost(value.number()))
                .on("tokenizer", (it, value) -> it.tokenizer(unused -> TokenizerJson.read(value)))
                .on("extractor", (it, value) -> it.extractor(value.text()))
                .on("thesaurus", (it, value) -> it.thesaurus(thesaurus(value)))
                .on("stored", (it, value) -> it.stored(value.flag()))
                .on("prefix", (it, value) -> it.prefix(value.text()))
                .read(FieldOptions.defaults(), json);
    }

    private static Thesaurus thesaurus(JsonValue json) {
        return new Members<Thesaurus.Builder>()
                .on("synonyms", (it, groups) -> {
                    groups.elements().forEach(group -> it.synonyms(entries(group)));
                    return it;
                })
                .onEach("hyponyms", (it, entry, value) -> it.hyponyms(entry, entries(value)))
                .onEach("hypernyms", (it, entry, value) -> it.hypernyms(entry, entries(value)))
                .read(Thesaurus.builder(), json)
                .build();
    }

    private static String[] entries(JsonValue json) {
        return json.texts().toArray(String[]::new);
    }

    private static DocumentType type(JsonValue json) {
        return new DocumentType(
                json.find("freshness").map(SchemaReader::boost),
                json.find("magnitude").map(SchemaReader::boost));
    }

    private static ValueBoost boost(JsonValue json) {
        json.only("from", "multiplier");
        return at(
                json,
                () -> new ValueBoost(
                        json.get("multiplier").number(), json.find("from").map(JsonValue::text)));
    }

    private static Scoring scoring(JsonValue json) {
        if (json.find("model").map(model -> model.oneOf("bm25", "tfidf")).equals(Optional.of("tfidf"))) {
            json.only("model");
            return Scoring.tfIdf();
        }
        return new Members<Scoring.Bm25>()
                .on("model", (it, value) -> it)
                .on("k1", (it, value) -> new Scoring.Bm25(value.number(), it.b()))
                .on("b", (it, value) -> new Scoring.Bm25(it.k1(), value.number()))
                .read((Scoring.Bm25) Scoring.bm25(), json);
    }

    /** Gives a place to a setting's complaint about its value. */
    private static <T> T at(JsonValue place, Supplier<T> setting) {
        try {
            return setting.get();
        } catch (SchemaException e) {
            throw place.fault(String.valueOf(e.getMessage()));
        }
    }

    private interface EntryReader<T> {
        T read(T target, String name, JsonValue value);
    }

    /** The members that an object may have, each with what it does to the value being built. */
    private static final class Members<T> {
        private final Map<String, BiFunction<T, JsonValue, T>> readers = new LinkedHashMap<>();

        Members<T> on(String name, BiFunction<T, JsonValue, T> reader) {
            readers.put(name, reader);
            return this;
        }

        /** For a member that is itself an object with free names. */
        Members<T> onEach(String name, EntryReader<T> reader) {
            return on(name, (start, json) -> fold(start, json, reader));
        }

        T read(T start, JsonValue json) {
            json.only(readers.keySet().toArray(String[]::new));
            return fold(
                    start,
                    json,
                    (target, name, value) ->
                            Objects.requireNonNull(readers.get(name)).apply(target, value));
        }

        private T fold(T start, JsonValue json, EntryReader<T> reader) {
            T result = start;
            for (Map.Entry<String, JsonValue> member : json.members().entrySet()) {
                T target = result;
                result = at(member.getValue(), () -> reader.read(target, member.getKey(), member.getValue()));
            }
            return result;
        }
    }
}
