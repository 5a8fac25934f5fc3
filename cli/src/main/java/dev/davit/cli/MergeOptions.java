package dev.davit.cli;

import dev.davit.Results;
import dev.davit.cli.SelectionOptions.Step;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options for one search of several sources. */
final class MergeOptions {
    enum Merge {
        BEST,
        SUM
    }

    @Option(names = "--with", paramLabel = "SOURCE", description = "Search this source too; may be repeated.")
    List<Path> others = new ArrayList<>();

    @Option(names = "--weight", paramLabel = "SOURCE=N", description = "Multiply the scores of one source.")
    Map<Path, Double> weights = new LinkedHashMap<>();

    @Option(names = "--filter-in", paramLabel = "SOURCE=QUERY", description = "Filter the hits of one source.")
    Map<Path, String> filters = new LinkedHashMap<>();

    @Option(names = "--merge", paramLabel = "HOW", description = "best or sum, for a key in several. Default: best.")
    Merge merge = Merge.BEST;

    /** Returns all the sources, after checking that the options name no other. */
    List<Path> sources(Path first) {
        List<Path> sources = Stream.concat(Stream.of(first), others.stream()).toList();
        if (sources.stream().filter(TextFile.STANDARD_INPUT::equals).count() > 1) {
            throw new UsageException("only one source can come from standard input");
        }
        Stream.concat(weights.keySet().stream(), filters.keySet().stream())
                .filter(named -> !sources.contains(named))
                .findFirst()
                .ifPresent(named -> {
                    throw new UsageException(InputException.quote(named.toString())
                            + " is not searched; write it as it stands in SOURCE or after --with");
                });
        return sources;
    }

    <K> List<Step<K>> stepsOf(Path source) {
        List<Step<K>> steps = new ArrayList<>();
        Double weight = weights.get(source);
        if (weight != null) {
            steps.add(new Step<>("--weight", it -> it.boost(weight)));
        }
        String filter = filters.get(source);
        if (filter != null) {
            steps.add(new Step<>("--filter-in", it -> it.filter(filter)));
        }
        return steps;
    }

    <K> Results<K> join(List<Results<K>> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : merge == Merge.SUM ? Results.mergeBySum(parts) : Results.mergeByBest(parts);
    }
}
