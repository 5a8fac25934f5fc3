package dev.davit.cli;

import dev.davit.KeyCodec;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.StoredDocument;
import dev.davit.cli.input.InputException;
import dev.davit.cli.load.KeyRules;
import dev.davit.schema.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which hits a search keeps, and in what order. */
final class SelectionOptions {
    private static final double LARGEST_BOOST = 1e9;

    @Option(
            names = "--fields",
            paramLabel = "NAME",
            split = ",",
            description = "Look for words only in these fields; title^2 sets a boost.")
    List<String> fields = new ArrayList<>();

    @Option(names = "--filter", paramLabel = "QUERY", description = "Keep the hits that match, as in price==[5 TO 10].")
    List<String> filters = new ArrayList<>();

    @Option(names = "--only", paramLabel = "KEY", description = "Keep only this document; may be repeated.")
    List<String> only = new ArrayList<>();

    @Option(names = "--without", paramLabel = "KEY", description = "Leave out this document; may be repeated.")
    List<String> without = new ArrayList<>();

    @Option(names = "--boost-by", paramLabel = "NAME", description = "Multiply each score by a number of its document.")
    @Nullable
    String boostBy;

    @Option(names = "--min-score", paramLabel = "SCORE", description = "Leave out the hits that score less.")
    @Nullable
    Double minScore;

    @Option(names = "--sort", paramLabel = "NAME", split = ",", description = "Sort by values; price:desc turns one.")
    List<String> sorts = new ArrayList<>();

    @Option(names = "--collapse", paramLabel = "NAME", description = "Keep the first of the hits that share a value.")
    @Nullable
    String collapse;

    /** What one option does to results. */
    record Step<K>(String option, UnaryOperator<Results<K>> change) {}

    /** Returns the steps for a search of these snapshots. One that names something unknown throws when it is applied. */
    <K> List<Step<K>> steps(KeyCodec<K> keys, List<Snapshot<K>> snapshots) {
        List<Step<K>> steps = new ArrayList<>();
        if (!fields.isEmpty()) {
            steps.add(new Step<>("--fields", this::inFields));
        }
        filters.forEach(filter -> steps.add(new Step<>("--filter", it -> it.filter(filter))));
        if (!only.isEmpty()) {
            steps.add(new Step<>("--only", it -> it.onlyKeys(decode(keys, only))));
        }
        if (!without.isEmpty()) {
            steps.add(new Step<>("--without", it -> it.withoutKeys(decode(keys, without))));
        }
        Optional.ofNullable(boostBy).ifPresent(name -> {
            snapshots.forEach(snapshot -> requireNumber(snapshot, name));
            steps.add(new Step<>("--boost-by", it -> it.boost(document -> boost(document, name))));
        });
        Optional.ofNullable(minScore)
                .ifPresent(least -> steps.add(new Step<>("--min-score", it -> it.minScore(least))));
        sorts.forEach(sort -> steps.add(new Step<>("--sort", it -> sorted(it, sort))));
        Optional.ofNullable(collapse).ifPresent(name -> steps.add(new Step<>("--collapse", it -> it.collapse(name))));
        return steps;
    }

    private <K> Results<K> inFields(Results<K> results) {
        Results<K> chosen = results.inFields(
                fields.stream().map(field -> field.split("\\^", 2)[0].strip()).toArray(String[]::new));
        for (String field : fields) {
            String[] nameAndBoost = field.split("\\^", 2);
            if (nameAndBoost.length == 2) {
                chosen = chosen.boostField(nameAndBoost[0].strip(), number(nameAndBoost[1].strip()));
            }
        }
        return chosen;
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("the boost " + InputException.quote(text) + " is not a number", e);
        }
    }

    private static <K> Results<K> sorted(Results<K> results, String sort) {
        String name = sort.replaceFirst(":(asc|desc)$", "").strip();
        return sort.endsWith(":desc") ? results.sortByDescending(name) : results.sortBy(name);
    }

    private static <K> List<K> decode(KeyCodec<K> codec, List<String> keys) {
        return keys.stream().map(key -> KeyRules.decode(codec, key)).toList();
    }

    private static void requireNumber(Snapshot<?> snapshot, String name) {
        if (snapshot.schema().values().entrySet().stream()
                .noneMatch(value -> value.getKey().equalsIgnoreCase(name) && value.getValue() == ValueType.NUMBER)) {
            throw new UsageException("--boost-by: the schema declares no number " + InputException.quote(name));
        }
    }

    private static double boost(StoredDocument<?> document, String name) {
        List<Double> numbers = document.numbers(name);
        return numbers.isEmpty() ? 1 : Math.max(0, Math.min(LARGEST_BOOST, numbers.get(numbers.size() - 1)));
    }
}
