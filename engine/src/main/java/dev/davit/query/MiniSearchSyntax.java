package dev.davit.query;

import dev.davit.internal.JsonValue;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** MiniSearch's queries: text without operators, or {@code {"queries": [...]}} with options that its members inherit. */
final class MiniSearchSyntax {
    private static final Pattern TREE = Pattern.compile("\\uFEFF?\\s*+\\{\\s*+[\"}]");
    private static final Pattern CHUNK = Pattern.compile("\\S++");

    // MiniSearch's defaults.
    private static final double FUZZY_SHARE = 0.2;
    private static final double MAX_FUZZY = 6;
    private static final double PREFIX_WEIGHT = 0.375;
    private static final double FUZZY_WEIGHT = 0.45;

    private final QueryParser.Context context;
    private final WordBudget budget = new WordBudget();

    private enum Combination {
        OR,
        AND,
        AND_NOT
    }

    /**
     * The options in force.
     *
     * @param written each as the nearest object above has set it
     * @param fields the fields to search, with their boosts; absent for all as they are
     */
    private record Options(Map<String, JsonValue> written, Optional<Map<String, Double>> fields) {
        Optional<JsonValue> find(String name) {
            return Optional.ofNullable(written.get(name));
        }
    }

    MiniSearchSyntax(QueryParser.Context context) {
        this.context = context;
    }

    Query parse(String text) {
        Limits.checkQueryLength(text);
        Options defaults = new Options(Map.of(), Optional.empty());
        return TREE.matcher(text).lookingAt()
                ? JsonQueries.read(text, tree -> member(tree, defaults, 0))
                : text(text, defaults);
    }

    private Query member(JsonValue member, Options inherited, int depth) {
        Limits.checkQueryDepth(depth, 0);
        if (member.value() instanceof String text) {
            return text(text, inherited);
        }
        member.only("queries", "combineWith", "prefix", "fuzzy", "maxFuzzy", "weights", "fields", "boost");
        Map<String, JsonValue> own = member.members();
        Map<String, JsonValue> written = new HashMap<>(inherited.written);
        written.putAll(own);
        boolean setsFields = own.containsKey("fields") || own.containsKey("boost");
        Options options = new Options(written, setsFields ? Optional.of(fields(written)) : inherited.fields);
        List<Query> parts = new ArrayList<>();
        for (JsonValue part : JsonQueries.oneOrMany(member.get("queries"))) {
            parts.add(member(part, options, depth + 1));
        }
        return combine(parts, options);
    }

    private Map<String, Double> fields(Map<String, JsonValue> options) {
        Map<String, Double> boosts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (options.containsKey("boost")) {
            options.get("boost").members().forEach((name, boost) -> {
                context.requireField(name, 0);
                boosts.put(name, JsonQueries.boost(boost));
            });
        }
        List<String> names = options.containsKey("fields")
                ? JsonQueries.oneOrMany(options.get("fields")).stream()
                        .map(JsonValue::text)
                        .toList()
                : context.fields();
        Map<String, Double> fields = new LinkedHashMap<>();
        for (String name : names) {
            context.requireField(name, 0);
            fields.put(name, boosts.getOrDefault(name, 1.0));
        }
        return fields;
    }

    /** Cuts the text a piece at a time, so that a repeated word stays: "a a" under AND_NOT matches nothing. */
    private Query text(String text, Options options) {
        List<Query> words = CHUNK.matcher(text)
                .results()
                .flatMap(chunk -> context.words(chunk.group()).stream())
                .map(word -> inFields(() -> word(word, options), options))
                .toList();
        return combine(words, options);
    }

    private Query inFields(Supplier<Query> word, Options options) {
        if (options.fields.isEmpty()) {
            return word.get();
        }
        List<Query> parts = new ArrayList<>();
        options.fields
                .get()
                .forEach((name, boost) ->
                        parts.add(Clauses.boost(word.get(), boost).in(name)));
        return parts.isEmpty() ? budget.spend(Query.none(), 0) : Query.anyOf(parts);
    }

    private Query word(String word, Options options) {
        List<Query> forms = new ArrayList<>(List.of(budget.spend(Query.word(word), 0)));
        if (options.find("prefix").map(JsonValue::flag).orElse(false)) {
            forms.add(Clauses.boost(budget.spend(Query.prefix(word), 0), weight("prefix", PREFIX_WEIGHT, options)));
        }
        long edits = edits(word, options);
        if (edits > 0) {
            forms.add(Clauses.boost(budget.within(word, edits, false, 0), weight("fuzzy", FUZZY_WEIGHT, options)));
        }
        return Query.anyOf(forms);
    }

    private static long edits(String word, Options options) {
        double fuzzy = options.find("fuzzy")
                .map(it -> it.value() instanceof Boolean on ? (on ? FUZZY_SHARE : 0) : notNegative(it))
                .orElse(0.0);
        double most =
                options.find("maxFuzzy").map(MiniSearchSyntax::notNegative).orElse(MAX_FUZZY);
        return fuzzy >= 1 ? (long) fuzzy : Math.min((long) most, Math.round(fuzzy * word.length()));
    }

    private static double notNegative(JsonValue number) {
        if (number.number() < 0) {
            throw number.fault("expected a number that is not negative");
        }
        return number.number();
    }

    private static double weight(String kind, double otherwise, Options options) {
        return options.find("weights")
                .flatMap(weights -> weights.only("prefix", "fuzzy").find(kind))
                .map(JsonQueries::boost)
                .orElse(otherwise);
    }

    private Query combine(List<Query> parts, Options options) {
        Combination combination =
                options.find("combineWith").map(MiniSearchSyntax::combination).orElse(Combination.OR);
        if (parts.isEmpty()) {
            return budget.spend(Query.none(), 0);
        }
        return switch (combination) {
            case OR -> Query.anyOf(parts);
            case AND -> Query.allOf(parts);
            case AND_NOT -> {
                Clauses clauses = new Clauses();
                clauses.must.add(parts.get(0));
                clauses.mustNot.addAll(parts.subList(1, parts.size()));
                yield clauses.toQuery();
            }
        };
    }

    private static Combination combination(JsonValue name) {
        try {
            return Combination.valueOf(name.text().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw name.fault("expected OR, AND or AND_NOT, not " + Names.quote(String.valueOf(name.value())));
        }
    }
}
