package dev.davit.schema;

import dev.davit.analysis.Thesaurus;
import dev.davit.internal.analysis.TokenizerJson;
import dev.davit.query.Operator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a schema's JSON form, leaving out whatever is at its default. */
final class SchemaWriter {
    private SchemaWriter() {}

    static Map<String, Object> toTree(Schema schema) {
        Schema defaults = Schema.empty();
        Map<String, DocumentType> namedTypes = new LinkedHashMap<>(schema.types());
        DocumentType defaultType = namedTypes.remove(DocumentType.DEFAULT_NAME);
        Map<String, Object> tree = new Members()
                .put("key", schema.key())
                .put("compatibility", schema.liftiCompatible() ? "lifti" : "", "")
                .put("tokenizer", TokenizerJson.write(schema.tokenizer()), Map.of())
                .put("extractor", schema.extractor(), defaults.extractor())
                .put("thesaurus", thesaurus(schema.thesaurus()), Map.of())
                .put("fields", each(schema.fields(), SchemaWriter::field), Map.of())
                .put("dynamicFields", each(schema.dynamicFields(), SchemaWriter::field), Map.of())
                .put("values", each(schema.values(), ValueType::toString), Map.of())
                .put("stored", schema.allStored(), false)
                .put("types", each(namedTypes, SchemaWriter::type), Map.of())
                .put("scoring", scoring(schema.scoring()), scoring(defaults.scoring()))
                .put("query", query(schema, defaults), Map.of())
                .tree;
        tree.putAll(type(defaultType == null ? DocumentType.UNBOOSTED : defaultType));
        return tree;
    }

    private static Map<String, Object> query(Schema schema, Schema defaults) {
        return new Members()
                .put("syntax", schema.syntax(), defaults.syntax())
                .put("defaultOperator", schema.defaultOperator() == Operator.OR ? "or" : "and", "and")
                .put("assumeFuzzy", schema.assumeFuzzy(), false)
                .put("cache", schema.cacheSize(), 0)
                .tree;
    }

    private static Map<String, Object> field(FieldOptions field) {
        return new Members()
                .put("prefix", field.prefix(), "")
                .put("boost", field.boost(), 1.0)
                .put("tokenizer", field.tokenizer().map(TokenizerJson::write))
                .put("extractor", field.extractor())
                .put("thesaurus", field.thesaurus().map(SchemaWriter::thesaurus))
                .put("stored", field.stored(), false)
                .tree;
    }

    private static Map<String, Object> thesaurus(Thesaurus thesaurus) {
        return new Members()
                .put("synonyms", thesaurus.synonyms(), Set.of())
                .put("hypernyms", thesaurus.hypernyms(), Map.of())
                .tree;
    }

    private static Map<String, Object> type(DocumentType type) {
        return new Members()
                .put("freshness", type.freshness().map(SchemaWriter::boost))
                .put("magnitude", type.magnitude().map(SchemaWriter::boost))
                .tree;
    }

    private static Map<String, Object> boost(ValueBoost boost) {
        return new Members().put("from", boost.from()).put("multiplier", Optional.of(boost.multiplier())).tree;
    }

    private static Map<String, Object> scoring(Scoring scoring) {
        return scoring instanceof Scoring.Bm25 bm25
                ? new TreeMap<>(Map.of("k1", bm25.k1(), "b", bm25.b()))
                : Map.of("model", "tfidf");
    }

    private static <T> Map<String, Object> each(Map<String, T> declared, Function<T, Object> writer) {
        Map<String, Object> tree = new LinkedHashMap<>();
        declared.forEach((name, options) -> tree.put(name, writer.apply(options)));
        return tree;
    }

    private static final class Members {
        final Map<String, Object> tree = new LinkedHashMap<>();

        Members put(String name, Object value, Object unless) {
            return value.equals(unless) ? this : put(name, Optional.of(value));
        }

        Members put(String name, Optional<?> value) {
            value.ifPresent(present -> tree.put(name, present));
            return this;
        }
    }
}
