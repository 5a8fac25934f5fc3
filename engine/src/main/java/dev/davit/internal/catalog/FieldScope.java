package dev.davit.internal.catalog;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.bind.DeclaredValues;
import dev.davit.internal.bind.Scope;
import dev.davit.internal.match.FieldGroup;
import dev.davit.query.Operator;
import dev.davit.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** An index's fields as queries see them: grouped by the analysis that a query's words get there. */
final class FieldScope implements Scope {
    private final Schema schema;
    private final Map<String, Field> fields;
    private final FieldChoice choice;
    private final TermAnalyzer defaultAnalyzer;
    private final List<FieldGroup> everyField;
    private final DeclaredValues values;
    private final Map<String, FieldGroup> singles = new ConcurrentHashMap<>();

    FieldScope(Schema schema, Map<String, Field> fields, FieldChoice choice, TermAnalyzer defaultAnalyzer) {
        this.schema = schema;
        this.fields = fields;
        this.choice = choice;
        this.defaultAnalyzer = defaultAnalyzer;
        this.values = new DeclaredValues(schema.values());
        Map<TermAnalyzer, List<Field>> byAnalyzer = new LinkedHashMap<>();
        for (Field field : fields.values()) {
            // LIFTI sends a word with no field restriction through the default tokenizer only.
            TermAnalyzer analyzer = schema.liftiCompatible()
                    ? defaultAnalyzer
                    : field.analyzer().terms();
            if (choice.searches(field)) {
                byAnalyzer
                        .computeIfAbsent(analyzer, unused -> new ArrayList<>())
                        .add(field);
            }
        }
        if (byAnalyzer.isEmpty()) {
            byAnalyzer.put(defaultAnalyzer, List.of());
        }
        everyField = byAnalyzer.entrySet().stream()
                .map(members -> group(members.getKey(), members.getValue()))
                .toList();
    }

    TermAnalyzer defaultAnalyzer() {
        return defaultAnalyzer;
    }

    @Override
    public List<FieldGroup> everyField() {
        return everyField;
    }

    @Override
    public FieldGroup field(String name, int position) {
        Field field = fields.get(name);
        if (field != null) {
            return singles.computeIfAbsent(
                    field.name(), unused -> group(field.analyzer().terms(), List.of(field)));
        } else if (name.equalsIgnoreCase(Names.UNSPECIFIED)) {
            return group(defaultAnalyzer, List.of());
        }
        throw new QueryException(
                values.find(name) != null
                        ? Names.quote(name) + " is a value, not a field of text; filter by it with =="
                        : Names.unknown(
                                "field",
                                name,
                                fields.values().stream().map(Field::name).toList()),
                position);
    }

    @Override
    public Operator defaultOperator() {
        return schema.defaultOperator();
    }

    @Override
    public DeclaredValues values() {
        return values;
    }

    private FieldGroup group(TermAnalyzer analyzer, List<Field> members) {
        Map<String, Double> boosts = new LinkedHashMap<>();
        members.forEach(field -> boosts.put(field.name(), choice.boostOf(field)));
        Map<List<String>, Set<List<String>>> joinedTerms = new HashMap<>();
        members.stream()
                .map(field -> field.analyzer().expansions())
                .distinct()
                .flatMap(expansions -> expansions.rules().values().stream())
                .flatMap(Set::stream)
                .filter(entry -> entry.size() > 1)
                .forEach(entry -> joinedTerms.put(entry, Set.of(List.of(Expansions.join(entry)))));
        Set<String> withoutPositions = members.stream()
                .filter(field -> !field.entry().positions())
                .map(Field::name)
                .collect(Collectors.toSet());
        return new FieldGroup(boosts, analyzer, !schema.liftiCompatible(), joinedTerms, withoutPositions);
    }
}
