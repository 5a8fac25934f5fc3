package dev.davit.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.query.Operator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaJsonTest {
    private final Random random = new Random(1);

    @Test
    void everySchemaSurvivesItsJson() {
        for (int round = 0; round < 2_000; round++) {
            Schema schema = someOf(
                    Schema.empty(),
                    List.of(
                            it -> it.withKey(text()),
                            it -> it.withLiftiCompatible(true),
                            it -> it.withTokenizer(tokenizer()),
                            it -> it.withExtractor(text()),
                            it -> it.withThesaurus(thesaurus()),
                            it -> it.withField("z" + text(), field()),
                            it -> it.withField("a" + text(), field()),
                            it -> it.withDynamicFields(text(), field().prefix(text())),
                            it -> it.withType("Book", new DocumentType(boost(), boost())),
                            it -> it.withType(DocumentType.DEFAULT_NAME, new DocumentType(boost(), boost())),
                            it -> it.withScoring(Scoring.tfIdf()),
                            it -> it.withScoring(Scoring.bm25(random.nextDouble(3), random.nextDouble())),
                            it -> it.withSyntax(text()),
                            it -> it.withDefaultOperator(Operator.OR),
                            it -> it.withAssumeFuzzy(true)));
            Schema read = Schema.fromJson(schema.toJson());
            assertThat(read).isEqualTo(schema).hasSameHashCodeAs(schema).hasToString(schema.toJson());
        }
    }

    @Test
    void defaultsAreLeftOutAndMayBeSpelledOut() {
        assertThat(Schema.empty().toJson()).isEqualTo("{}");
        assertThat(Schema.fromJson("\uFEFF{\r\n\"key\": null, \"tokenizer\": {\"caseInsensitive\": true}}\r\n"))
                .isEqualTo(Schema.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                          | expected exactly one JSON value
            {} {}                                       | expected exactly one JSON value
            []                                          | expected an object
            {"key": }                                   | line 1, column 9
            {"key": "a", "key": "b"}                    | Duplicate field 'key'
            {"feilds": {}}                              | unknown member 'feilds'; did you mean 'fields'?
            {"fields": {"a": {"bost": 2}}}              | fields.a: unknown member 'bost'; did you mean 'boost'?
            {"fields": {"a": {"boost": "2"}}}           | fields.a.boost: expected a number
            {"fields": {"a": {"boost": -1}}}            | fields.a.boost: a boost must be from 0
            {"fields": {"a": {"prefix": "p"}}}          | cannot have a prefix
            {"fields": {"a": {}, "A": {"boost": 2}}}    | declared twice
            {"fields": {"": {}}}                        | cannot be empty
            {"fields": {"_davit.key": {}}}              | reserved
            {"compatibility": "lunr"}                   | compatibility: expected lifti
            {"tokenizer": {"splitOnPunctuation": 1}}    | tokenizer.splitOnPunctuation: expected true or false
            {"thesaurus": {"synonyms": ["a", "b"]}}     | thesaurus.synonyms[0]: expected an array
            {"freshness": {"from": "t"}}                | freshness: the member 'multiplier' is missing
            {"magnitude": {"multiplier": 0.5}}          | magnitude: a multiplier must be from 1
            {"scoring": {"b": 2}}                       | scoring.b: k1 must be
            {"scoring": {"model": "tfidf", "k1": 1}}    | scoring: unknown member 'k1'
            {"query": {"defaultOperator": "xor"}}       | query.defaultOperator: expected and or or
            """)
    void anErrorNamesTheMember(String json, String message) {
        assertThatExceptionOfType(SchemaException.class)
                .isThrownBy(() -> Schema.fromJson(json))
                .withMessageContaining(message);
    }

    @Test
    void commentsTrailingCommasAndTheCaseOfAChoiceDoNotMatter() {
        assertThat(Schema.fromJson("// books\n{\"query\": {/* wide */ \"defaultOperator\": \"OR\",},}"))
                .isEqualTo(Schema.empty().withDefaultOperator(Operator.OR));
    }

    @Test
    void deepNestingIsRefused() {
        assertThatExceptionOfType(SchemaException.class)
                .isThrownBy(() -> Schema.fromJson("[".repeat(100_000)))
                .withMessageContaining("nesting depth");
    }

    private FieldOptions field() {
        return someOf(
                FieldOptions.defaults(),
                List.of(
                        it -> it.boost(random.nextDouble(9)),
                        it -> it.tokenizer(unused -> tokenizer()),
                        it -> it.extractor(text()),
                        it -> it.thesaurus(thesaurus()),
                        it -> it.stored(true)));
    }

    private TokenizerOptions tokenizer() {
        return someOf(
                TokenizerOptions.defaults(),
                List.of(
                        it -> it.caseInsensitive(false),
                        it -> it.accentInsensitive(false),
                        it -> it.splitOnPunctuation(false),
                        it -> it.splitOn(text()),
                        it -> it.ignore(text()),
                        it -> it.stemming(text()),
                        it -> it.custom(text())));
    }

    private Thesaurus thesaurus() {
        return someOf(
                        Thesaurus.builder(),
                        List.of(
                                it -> it.synonyms(text(), text()),
                                it -> it.hypernyms(text(), text(), text()),
                                it -> it.hyponyms(text(), text())))
                .build();
    }

    private Optional<ValueBoost> boost() {
        return Optional.of(new ValueBoost(
                        random.nextDouble(1, 5), Optional.of(text()).filter(it -> random.nextBoolean())))
                .filter(it -> random.nextBoolean());
    }

    private String text() {
        return List.of("", "a", "two words", "\"\\\n", "🦊é", "english").get(random.nextInt(6));
    }

    private <T> T someOf(T start, List<UnaryOperator<T>> changes) {
        T value = start;
        for (UnaryOperator<T> change : changes) {
            value = random.nextBoolean() ? change.apply(value) : value;
        }
        return value;
    }
}
