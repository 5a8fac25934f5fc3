package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.JsonValue;
import dev.davit.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The queries of the {@linkplain JsonSyntax JSON syntax} that name a field or a value. */
final class JsonLeaves {
    private static final Set<String> EVERY_FIELD = Set.of("*", "_all");
    private static final String NAME = "field";

    // Elasticsearch's "AUTO".
    private static final int ONE_EDIT_FROM = 3;
    private static final int TWO_EDITS_FROM = 6;

    private final QueryParser.Context context;
    private final Set<String> fields = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final WordBudget budget = new WordBudget();

    /** What {@code {"name": "text"}} and {@code {"name": {"query": "text", ...}}} both say. */
    private record Leaf(String name, JsonValue subject, JsonValue options) {
        static Leaf of(JsonValue body, String... members) {
            Map.Entry<String, JsonValue> named = JsonQueries.soleMember(body, NAME);
            JsonValue value = named.getValue();
            return value.value() instanceof Map
                    ? new Leaf(named.getKey(), value.only(members).get(members[0]), value)
                    : new Leaf(named.getKey(), value, new JsonValue(Map.of(), value.path()));
        }
    }

    JsonLeaves(QueryParser.Context context) {
        this.context = context;
        fields.addAll(context.fields());
    }

    Query match(JsonValue body) {
        Leaf leaf = Leaf.of(body, "query", "operator", "minimum_should_match", "fuzziness", "expand", "boost");
        if (isOnlyAValue(leaf.name)) {
            return exactly(leaf.name, List.of(leaf.subject), body);
        }
        requireField(leaf.name, body);
        boolean all = leaf.options.find("operator").map(JsonLeaves::isAnd).orElse(false);
        String text = scalar(leaf.subject);
        Clauses clauses = new Clauses();
        for (String word : EVERY_FIELD.contains(leaf.name) ? context.words(text) : context.words(text, leaf.name)) {
            Query forms = forms(word, leaf.options);
            if (!context.drops(in(leaf.name, Query.word(word)))) {
                (all ? clauses.must : clauses.should).add(forms);
            }
        }
        int minimum = JsonQueries.minimumToMatch(leaf.options, clauses.should.size());
        return clauses.must.isEmpty() && clauses.should.isEmpty()
                ? Query.none()
                : JsonQueries.boosted(in(leaf.name, clauses.toQuery(all ? 0 : minimum)), leaf.options);
    }

    Query phrase(JsonValue body) {
        Leaf leaf = Leaf.of(body, "query", "boost");
        return JsonQueries.boosted(
                isOnlyAValue(leaf.name)
                        ? exactly(leaf.name, List.of(leaf.subject), body)
                        : inARow(leaf.name, List.of(leaf.subject), body),
                leaf.options);
    }

    Query term(JsonValue body) {
        Leaf leaf = Leaf.of(body, "value", "boost");
        return JsonQueries.boosted(exactly(leaf.name, List.of(leaf.subject), body), leaf.options);
    }

    /** Its boost stands beside the name, not under it. */
    Query terms(JsonValue body) {
        Map<String, JsonValue> members = body.members();
        Optional<JsonValue> boost = Optional.ofNullable(members.size() > 1 ? members.remove("boost") : null);
        Map.Entry<String, JsonValue> named = JsonQueries.soleMember(new JsonValue(members, body.path()), NAME);
        Query query = exactly(named.getKey(), JsonQueries.oneOrMany(body.get(named.getKey())), body);
        return Clauses.boost(query, boost.map(JsonQueries::boost).orElse(1.0));
    }

    Query range(JsonValue body) {
        Map.Entry<String, JsonValue> named = JsonQueries.soleMember(body, NAME);
        JsonValue bounds = named.getValue().only("gt", "gte", "lt", "lte", "boost");
        Query range = new Query.Range(named.getKey(), bound(bounds, "gt", "gte"), bound(bounds, "lt", "lte"));
        return JsonQueries.boosted(filter(range, body), bounds);
    }

    private Query forms(String word, JsonValue options) {
        int edits = options.find("fuzziness").map(it -> edits(it, word)).orElse(0);
        Query near = budget.within(word, edits, true, 0);
        return options.find("expand").map(JsonValue::flag).orElse(false)
                ? near.or(budget.spend(Query.prefix(word), 0))
                : near;
    }

    /** A value must equal one of the texts. A field has only analysed terms, so there each text is a phrase. */
    private Query exactly(String name, List<JsonValue> texts, JsonValue place) {
        return context.hasValue(name)
                ? filter(Query.tag(name, texts.stream().map(JsonLeaves::scalar).toList()), place)
                : inARow(name, texts, place);
    }

    /** Text that analysis leaves nothing of matches nothing, where in Davit's own language it would be left out. */
    private Query inARow(String field, List<JsonValue> texts, JsonValue place) {
        requireField(field, place);
        List<Query> phrases = new ArrayList<>();
        for (JsonValue text : texts) {
            Query phrase = budget.spend(Query.phrase(scalar(text)), 0);
            if (!context.drops(in(field, phrase))) {
                phrases.add(phrase);
            }
        }
        return in(field, Query.anyOf(phrases));
    }

    private boolean isOnlyAValue(String name) {
        return context.hasValue(name) && !fields.contains(name);
    }

    private Query filter(Query filter, JsonValue place) {
        at(place, () -> context.requireFilter(filter, 0));
        return budget.spend(filter, 0);
    }

    private void requireField(String name, JsonValue place) {
        if (!EVERY_FIELD.contains(name)) {
            at(place, () -> context.requireField(name, 0));
        }
    }

    private static void at(JsonValue place, Runnable check) {
        try {
            check.run();
        } catch (QueryException e) {
            throw place.fault(String.valueOf(e.getMessage()));
        }
    }

    private static Query in(String field, Query query) {
        return EVERY_FIELD.contains(field) ? query : query.in(field);
    }

    private static Optional<Query.Range.Bound> bound(JsonValue bounds, String excluding, String including) {
        if (bounds.find(excluding).isPresent() && bounds.find(including).isPresent()) {
            throw bounds.fault("give " + excluding + " or " + including + ", not both");
        }
        return bounds.find(excluding)
                .map(it -> new Query.Range.Bound(scalar(it), false))
                .or(() -> bounds.find(including).map(it -> new Query.Range.Bound(scalar(it), true)));
    }

    private static boolean isAnd(JsonValue operator) {
        return operator.oneOf("and", "or", "AND", "OR").equalsIgnoreCase("and");
    }

    private static int edits(JsonValue fuzziness, String word) {
        String text = scalar(fuzziness);
        if (text.equalsIgnoreCase("AUTO")) {
            int length = word.codePointCount(0, word.length());
            return length >= TWO_EDITS_FROM ? 2 : length >= ONE_EDIT_FROM ? 1 : 0;
        } else if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) > Limits.FUZZY_LENGTH) {
            throw fuzziness.fault("expected AUTO or a number of edits from 0 to " + Limits.FUZZY_LENGTH);
        }
        return Integer.parseInt(text);
    }

    private static String scalar(JsonValue value) {
        if (value.value() instanceof Map || value.value() instanceof List) {
            throw value.fault("expected a string, a number, true or false");
        }
        return value.value().toString();
    }
}
