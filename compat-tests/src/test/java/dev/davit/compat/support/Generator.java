package dev.davit.compat.support;

import dev.davit.Document;
import dev.davit.analysis.Extractors;
import dev.davit.analysis.Phonetic;
import dev.davit.analysis.Thesaurus;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.query.Operator;
import dev.davit.query.Query;
import dev.davit.schema.DocumentType;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import dev.davit.schema.Scoring;
import dev.davit.schema.ValueBoost;
import dev.davit.schema.ValueType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded schemas, documents and queries over one small vocabulary, so that most queries find something. The schemas need
 * {@link CustomCode}.
 */
public final class Generator {
    private static final List<String> FIELDS = List.of("title", "body", "tags");
    private static final List<String> FAMILIES = List.of("attrs", "notes");
    private static final List<String> TYPES = List.of(DocumentType.DEFAULT_NAME, "Book", "Film");
    private static final int FIELDS_PER_FAMILY = 18;

    /** The earlier a word stands, the more often it is drawn. */
    private static final List<String> WORDS = List.of(
            "ship",
            "sail",
            "of",
            "boat",
            "ships",
            "storm",
            "sailing",
            "tv",
            "set",
            "television set",
            "shop",
            "Ship",
            "dog",
            "poodle",
            "wi-fi",
            "power of attorney",
            "poa",
            "sailed",
            "wifi",
            "stormy",
            "Brücke",
            "brucke",
            "it's",
            "图书馆",
            "图书",
            "go🦊go",
            "happiness",
            "happy",
            "c++",
            "sip",
            "hips",
            "navigation",
            "navigate",
            "\uFFEEx");

    private static final List<String> TAGS = List.of("red", "Red", "dark red", "blue", "\uFFEE", "🦊", "*");
    private static final List<String> NUMBERS = List.of("-2.5", "-0", "0", "1", "1.5", "7", "1e300");
    private static final List<String> DATES =
            List.of("1969", "2023-12", "2023-12-31", "2023-12-31T18:00:00Z", "2024-01-01T00:00", "2024");

    private final Random random;

    public Generator(long seed) {
        // Neighbouring seeds would start alike.
        random = new Random(new Random(seed).nextLong());
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public Schema schema() {
        Schema schema = Schema.empty()
                .withLiftiCompatible(oneIn(4))
                .withTokenizer(oneIn(2) ? TokenizerOptions.defaults() : tokenizer())
                .withThesaurus(oneIn(2) ? Thesaurus.empty() : thesaurus())
                .withDefaultOperator(oneIn(3) ? Operator.OR : Operator.AND)
                .withScoring(pick(List.of(
                        Scoring.bm25(), Scoring.bm25(), Scoring.tfIdf(), Scoring.bm25(2, 1), Scoring.bm25(0, 0))));
        schema = schema.withValue("colour", ValueType.TAG)
                .withValue("size", ValueType.NUMBER)
                .withValue("made", ValueType.DATE)
                .withValue("link", ValueType.STRING)
                .withAllStored(oneIn(6));
        for (String field : FIELDS) {
            schema = schema.withField(field, options());
        }
        for (String family : FAMILIES) {
            schema = schema.withDynamicFields(family, options().prefix(family + "_"));
        }
        for (String type : oneIn(2) ? TYPES : List.<String>of()) {
            schema = schema.withType(type, new DocumentType(valueBoost(), valueBoost()));
        }
        return schema;
    }

    /** Returns a document with every dynamic field, which makes an index know all that {@link #query} names. */
    public Document<Integer> everyField(int key) {
        Document<Integer> document = Document.of(key).text(word());
        for (int i = 0; i < FIELDS_PER_FAMILY; i++) {
            for (String family : FAMILIES) {
                document.dynamicField(family, "f" + i, word());
            }
        }
        return document;
    }

    public Document<Integer> document(int key, int longestValue) {
        Document<Integer> document = Document.of(key).type(pick(TYPES));
        for (String field : FIELDS) {
            document.field(
                    field,
                    Stream.generate(() -> text(longestValue)).limit(below(3)).toList());
        }
        random.ints(below(3), 0, FIELDS_PER_FAMILY)
                .distinct()
                .forEach(i -> document.dynamicField(pick(FAMILIES), "f" + i, text(4)));
        addValues(document);
        if (oneIn(8)) {
            document.text(text(longestValue));
        }
        if (!oneIn(4)) {
            document.freshness(Instant.ofEpochSecond(1_700_000_000L + below(50_000), below(1000) * 1_000_000L));
        }
        return oneIn(4) ? document : document.magnitude(random.nextDouble(-5, 50));
    }

    /** Returns a tree of at most this depth, in which any kind of node can stand under any other. */
    public Query query(int depth) {
        return switch (depth == 0 ? (oneIn(8) ? 15 : below(3)) : below(17)) {
            case 0, 1 -> queryWord();
            case 2 ->
                new Query.Phrase(
                        Stream.generate(this::queryWord).limit(oneIn(4) ? 3 : 2).toList());
            case 3, 4 -> query(depth - 1).and(query(depth - 1));
            case 5 -> query(depth - 1).andNot(query(depth - 1));
            case 6, 7 -> Query.anyOf(parts(2 + below(3), depth));
            case 8 -> query(depth - 1).near(query(depth - 1), 1 + below(6));
            case 9 -> query(depth - 1).followedBy(query(depth - 1), 1 + below(6));
            case 10 -> query(depth - 1).before(query(depth - 1));
            case 11 -> query(depth - 1).in(pick(FIELDS));
            case 12 -> query(depth - 1).in(oneIn(4) ? "unspecified" : pick(FAMILIES) + "_F" + below(FIELDS_PER_FAMILY));
            case 13 -> query(depth - 1).boost(boost());
            case 14 -> Query.atLeast(below(4), parts(below(5), depth));
            case 15 -> filter();
            default -> oneIn(4) ? Query.word("-") : Query.word(word());
        };
    }

    /** Returns a tag or range query on a tag, number or date. */
    public Query filter() {
        int kind = below(3);
        String name = List.of("colour", "SIZE", "made").get(kind);
        List<String> items = List.of(TAGS, NUMBERS, DATES).get(kind);
        return oneIn(2)
                ? Query.tag(
                        name, Stream.generate(() -> pick(items)).limit(below(4)).toList())
                : new Query.Range(name, bound(items), bound(items));
    }

    private Optional<Query.Range.Bound> bound(List<String> items) {
        return oneIn(3) ? Optional.empty() : Optional.of(new Query.Range.Bound(pick(items), oneIn(2)));
    }

    private void addValues(Document<Integer> document) {
        for (int i = 0; i < 2; i++) {
            if (oneIn(2)) {
                document.tag("colour", oneIn(3) ? "shade " + below(1000) : pick(TAGS));
            }
            if (oneIn(2)) {
                document.number("size", oneIn(2) ? random.nextDouble(-4, 9) : Double.parseDouble(pick(NUMBERS)));
            }
            if (oneIn(2)) {
                Instant newYear = Instant.parse(oneIn(5) ? "1970-01-01T00:00:00Z" : "2024-01-01T00:00:00Z");
                document.date(
                        "made", newYear.plusSeconds(21_600L * (below(9) - 5)).minusMillis(below(2)));
            }
            if (oneIn(4)) {
                document.string("link", text(2));
            }
        }
    }

    private List<Query> parts(int count, int depth) {
        return Stream.generate(() -> query(depth - 1)).limit(count).toList();
    }

    private Query queryWord() {
        String text = word();
        int cut = text.offsetByCodePoints(0, below(text.codePointCount(0, text.length())));
        String rest = text.substring(text.offsetByCodePoints(cut, 1));
        Query word = switch (below(14)) {
            case 0, 1 -> Query.prefix(text.substring(0, cut));
            case 2 -> Query.wildcard(text.substring(0, cut) + "%" + rest);
            case 3 -> Query.wildcard("*" + rest + (oneIn(2) ? "*" : ""));
            case 4 -> Query.fuzzy(text);
            case 5 -> Query.fuzzy(text.substring(0, cut) + "e" + rest, below(5), below(4));
            default -> Query.word(text);
        };
        word = oneIn(14) ? word.atStart() : word;
        word = oneIn(14) ? word.atEnd() : word;
        return oneIn(10) ? word.boost(boost()) : word;
    }

    private FieldOptions options() {
        FieldOptions options =
                FieldOptions.defaults().boost(oneIn(2) ? 1 : boost()).stored(oneIn(3));
        options = oneIn(2) ? options : options.tokenizer(unused -> tokenizer());
        options = oneIn(4) ? options.thesaurus(thesaurus()) : options;
        return oneIn(4) ? options.extractor(pick(List.of(Extractors.XML, Extractors.HTML))) : options;
    }

    private TokenizerOptions tokenizer() {
        TokenizerOptions options = TokenizerOptions.defaults();
        return pick(List.of(
                options.stemming(),
                options.stemming().ignore("'"),
                options.caseInsensitive(false).accentInsensitive(false),
                options.splitOnPunctuation(false).splitOn("+"),
                options.custom(CustomCode.STOPPING).stemming(),
                options.stemming("german").stopList("english"),
                options.stopWords(List.of("of", "书")).phonetic(Phonetic.LOOSE).stemming(),
                options.replace("ü", "ue").replace("++", " plus ").replace("-", ""),
                options.keyword(true),
                options.custom(CustomCode.JOINING)));
    }

    private Thesaurus thesaurus() {
        Thesaurus.Builder thesaurus =
                Thesaurus.builder().synonyms("ship", "boat").hyponyms("dog", "poodle");
        return oneIn(3)
                ? thesaurus.build()
                : thesaurus
                        .synonyms("tv", "television set")
                        .synonyms("poa", "power of attorney")
                        .hypernyms("ship sail", "navigation")
                        .build();
    }

    private Optional<ValueBoost> valueBoost() {
        return oneIn(3) ? Optional.empty() : Optional.of(new ValueBoost(1 + below(4)));
    }

    private String text(int mostWords) {
        return Stream.generate(() -> word() + (oneIn(12) ? pick(List.of(", ", "<b>", "&amp;", ".\n")) : " "))
                .limit(below(mostWords + 1))
                .collect(Collectors.joining());
    }

    private String word() {
        return WORDS.get((int) (WORDS.size() * Math.pow(random.nextDouble(), 2.5)));
    }

    private double boost() {
        return pick(List.of(0.0, 0.1, 0.5, 1.5, 2.0, 3.0, 40.0));
    }

    private boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    private <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }
}
