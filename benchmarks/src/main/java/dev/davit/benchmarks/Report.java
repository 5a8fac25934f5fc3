package dev.davit.benchmarks;

import dev.davit.FullTextIndex;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOUtils;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/**
 * Runs the benchmarks and prints their ratios as Markdown. The time of each query goes to standard error as it is known.
 *
 * <p>Arguments choose parts: {@code indexing}, {@code growth}, or a {@link Scenario}. With none, all run, on new indexes.
 */
public final class Report {
    private static final String SMALL_HEAP = "-Xmx512m";
    private static final String LARGE_HEAP = "-Xmx2g";
    private static final Set<Scenario> AGAINST_BASELINE = Set.of(Scenario.SPEED, Scenario.SCALE, Scenario.RARITY);

    private final Map<String, Map<String, Double>> ratiosByScenario = new LinkedHashMap<>();
    private final Map<String, String> figures = new LinkedHashMap<>();

    private Report() {}

    /** Runs the chosen parts. */
    public static void main(String[] arguments) throws IOException, RunnerException {
        if (!Gcide.isInstalled()) {
            System.err.println(
                    "The benchmarks need Debian's package dict-gcide, or GCIDE set to a folder with its two files.");
            System.exit(1);
        }
        Predicate<String> chosen =
                part -> arguments.length == 0 || Arrays.stream(arguments).anyMatch(part::equalsIgnoreCase);
        if (arguments.length == 0) {
            IOUtils.rm(Indexes.FOLDER);
        }
        Report report = new Report();
        if (chosen.test("indexing")) {
            report.indexing();
        }
        if (chosen.test("growth")) {
            report.growth();
        }
        for (Scenario scenario : Scenario.values()) {
            if (chosen.test(scenario.name())) {
                report.search(scenario);
            }
        }
        report.print();
    }

    private void indexing() throws IOException, RunnerException {
        ToDoubleFunction<String> seconds = secondsToIndex(1, "lucene", "davit", "two-threads");
        double lucene = seconds.applyAsDouble("lucene");
        figure("Indexing on one thread: Davit / Lucene", seconds.applyAsDouble("davit"), lucene, "s");
        figure("Indexing on two threads / Lucene on one", seconds.applyAsDouble("two-threads"), lucene, "s");
        figure(
                "Index size: Davit / Lucene",
                Indexes.size(Indexes.folder("davit", 1)) / 1e6,
                Indexes.size(Indexes.folder("lucene", 1)) / 1e6,
                "MB");
    }

    private void growth() throws IOException, RunnerException {
        ToDoubleFunction<String> seconds = secondsToIndex(1, "davit", "thesaurus");
        double davit = seconds.applyAsDouble("davit");
        figure("Indexing ten copies / one", secondsToIndex(10, "davit").applyAsDouble("davit"), davit, "s");
        figure("Indexing with the thesaurus / without", seconds.applyAsDouble("thesaurus"), davit, "s");
        double memory = secondsToIndex(1, "memory").applyAsDouble("memory");
        figure("Indexing: memory backend / Lucene backend", memory, davit, "s");
        figure(
                "Indexing in memory: two copies / one",
                secondsToIndex(2, "memory").applyAsDouble("memory"),
                memory,
                "s");
        figure(
                "Heap of the memory backend / size of the Lucene backend",
                memoryHeap() / 1e6,
                Indexes.size(Indexes.folder("davit", 1)) / 1e6,
                "MB");
    }

    /** Returns the median time of each writer. They take turns, so that whatever slows the machine slows them all. */
    private static ToDoubleFunction<String> secondsToIndex(int copies, String... writers) throws RunnerException {
        // The compiler keeps a core busy for the first three builds, which a second indexing thread would pay for.
        int warmUps = copies > 2 ? 0 : 3;
        int builds = copies > 2 ? 1 : 7;
        ChainedOptionsBuilder options = options(
                        IndexingBenchmark.class, List.of(writers).contains("memory") ? LARGE_HEAP : SMALL_HEAP)
                .param("writers", String.join("+", writers))
                .param("copies", Integer.toString(copies))
                .warmupIterations(warmUps * writers.length)
                .measurementIterations(builds * writers.length);
        RunResult result = new Runner(options.build()).runSingle();
        Map<String, ListStatistics> times = new HashMap<>();
        int turn = 0;
        for (IterationResult build : result.getAggregatedResult().getIterationResults()) {
            times.computeIfAbsent(writers[turn++ % writers.length], unused -> new ListStatistics())
                    .addValue(build.getPrimaryResult().getScore());
        }
        return writer -> Objects.requireNonNull(times.get(writer)).getPercentile(50);
    }

    private static long memoryHeap() {
        List<Entry> entries = Gcide.read();
        long before = usedHeap();
        try (FullTextIndex<Integer> index = Indexes.plainBuilder().build()) {
            index.addAll(entries);
            return usedHeap() - before;
        } finally {
            Reference.reachabilityFence(entries);
        }
    }

    private static long usedHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private void search(Scenario scenario) throws RunnerException {
        ChainedOptionsBuilder options = options(
                        SearchBenchmark.class, scenario == Scenario.MEMORY ? LARGE_HEAP : SMALL_HEAP)
                .param("scenario", scenario.name())
                .addProfiler(Laps.class)
                .warmupIterations(1)
                // Against the baseline, the two sides run different code, and both must be compiled to the end.
                .warmupTime(TimeValue.seconds(AGAINST_BASELINE.contains(scenario) ? 60 : 20))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(2));
        RunResult result = new Runner(options.build()).runSingle();
        SortedMap<Laps.Label, Double> micros =
                new TreeMap<>(Comparator.comparingInt(Laps.Label::race).thenComparing(Laps.Label::contender));
        result.getSecondaryResults()
                .forEach((label, times) -> micros.put(
                        Laps.Label.parse(label), times.getStatistics().getPercentile(50)));
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        micros.forEach((label, time) -> {
            if (label.contender()) {
                double reference = Objects.requireNonNull(
                        micros.get(new Laps.Label(label.race(), label.group(), label.name(), false)));
                System.err.printf(
                        Locale.ROOT,
                        "%-10s %-8s %-36s %9.0f / %9.0f us = %6.2f%n",
                        scenario,
                        label.group(),
                        label.name(),
                        time,
                        reference,
                        time / reference);
                ratios.computeIfAbsent(label.group(), unused -> new ArrayList<>())
                        .add(time / reference);
                if (scenario == Scenario.OTHER) {
                    figure(label.group(), time / 1000, reference / 1000, "ms");
                }
            }
        });
        if (scenario != Scenario.OTHER) {
            Map<String, Double> row = new LinkedHashMap<>();
            ratios.forEach((group, each) -> row.put(
                    group,
                    Math.exp(each.stream().mapToDouble(Math::log).average().orElseThrow())));
            ratiosByScenario.put(scenario.title, row);
        }
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, String heap) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .forks(1)
                .jvmArgsAppend(heap)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private void figure(String what, double contender, double reference, String unit) {
        figures.put(
                what,
                String.format(Locale.ROOT, "%.2f | %.1f / %.1f %s", contender / reference, contender, reference, unit));
    }

    private void print() {
        ratiosByScenario.values().stream()
                .findFirst()
                .ifPresent(row -> System.out.println(
                        "| | " + String.join(" | ", row.keySet()) + " |\n|---|" + "---:|".repeat(row.size())));
        ratiosByScenario.forEach((title, row) -> System.out.println("| " + title + " | "
                + row.values().stream()
                        .map(ratio -> String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.0f", ratio))
                        .collect(Collectors.joining(" | "))
                + " |"));
        if (!figures.isEmpty()) {
            System.out.println("\n| | Ratio | From |\n|---|---:|---:|");
            figures.forEach((what, cells) -> System.out.println("| " + what + " | " + cells + " |"));
        }
    }
}
