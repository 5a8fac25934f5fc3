package dev.davit.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Runs the two sides of every race of a scenario in turns, in one JVM. Whatever slows the machine then slows both, and
 * the JIT compiler sees the whole mix of queries, as it does in an application. {@link Laps} reports the times.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
public class SearchBenchmark {
    /** One side repeats its job for this long before the other has its turn. */
    private static final long TURN_NANOS = 3_000_000;

    /** What is compared. */
    @Param
    public Scenario scenario = Scenario.SPEED;

    private List<Race> races = List.of();

    /** Opens the indexes. */
    @Setup
    public void open() throws IOException {
        Pattern only = Pattern.compile(System.getenv().getOrDefault("ONLY", ""));
        races = scenario.races().stream()
                .filter(race -> only.matcher(race.group() + " " + race.name()).find())
                .toList();
    }

    /** Gives each side of each race one turn. */
    @Benchmark
    public void round(Blackhole sink) throws Exception {
        for (int i = 0; i < races.size(); i++) {
            Race race = races.get(i);
            turn(new Laps.Label(i, race.group(), race.name(), false), race.before(), race.reference(), sink);
            turn(new Laps.Label(i, race.group(), race.name(), true), race.before(), race.contender(), sink);
        }
    }

    private static void turn(Laps.Label label, Race.Job before, Race.Job job, Blackhole sink) throws Exception {
        long end = System.nanoTime() + TURN_NANOS;
        long now;
        do {
            sink.consume(before.run());
            long start = System.nanoTime();
            sink.consume(job.run());
            now = System.nanoTime();
            Laps.record(label, now - start);
        } while (now < end);
    }
}
