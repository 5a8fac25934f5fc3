package dev.davit.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Hands JMH the median time of each side of each race in an iteration, as secondary results. */
public final class Laps implements InternalProfiler {
    private static final Map<Label, List<Long>> NANOS = new ConcurrentHashMap<>();

    record Label(int race, String group, String name, boolean contender) {
        static Label parse(String text) {
            String[] parts = text.split("\t", -1);
            return new Label(Integer.parseInt(parts[0]), parts[1], parts[2], Boolean.parseBoolean(parts[3]));
        }

        @Override
        public String toString() {
            return race + "\t" + group + "\t" + name + "\t" + contender;
        }
    }

    /** JMH creates the profiler. */
    public Laps() {}

    static void record(Label label, long nanos) {
        NANOS.computeIfAbsent(label, unused -> new ArrayList<>()).add(nanos);
    }

    @Override
    public String getDescription() {
        return "the median time of each side of each race";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        NANOS.clear();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        List<ScalarResult> medians = new ArrayList<>();
        NANOS.forEach((label, times) -> {
            Collections.sort(times);
            medians.add(new ScalarResult(
                    label.toString(), times.get(times.size() / 2) / 1000.0, "us", AggregationPolicy.AVG));
        });
        return medians;
    }
}
