package dev.davit.benchmarks;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Indexes the dictionary, from entries in memory to a closed and committed index. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class IndexingBenchmark {
    /**
     * Who indexes, in turns of one iteration: any of {@code lucene}, {@code davit}, {@code two-threads},
     * {@code thesaurus} and {@code memory}, joined by {@code +}.
     */
    @Param("davit")
    public String writers = "davit";

    /** How many times the dictionary is indexed over. */
    @Param("1")
    public int copies;

    private List<Entry> entries = List.of();
    private String writer = "";
    private int turn;

    /** Reads the dictionary. */
    @Setup
    public void read() {
        entries = Gcide.read();
    }

    /** Moves on to the next writer and deletes its previous index. The last one stays, for the search benchmarks. */
    @Setup(Level.Iteration)
    public void nextTurn() throws IOException {
        String[] all = writers.split("\\+", -1);
        writer = all[turn++ % all.length];
        IOUtils.rm(Indexes.folder(writer, copies));
    }

    /** Builds one index. */
    @Benchmark
    public void index() throws IOException {
        Path folder = Indexes.folder(writer, copies);
        if (writer.equals("lucene")) {
            Baseline.index(Gcide.copies(entries, copies), folder);
            return;
        }
        IndexBuilder<Integer> builder =
                writer.equals("thesaurus") ? Indexes.thesaurusBuilder(entries) : Indexes.plainBuilder();
        try (FullTextIndex<Integer> index = builder.backend(
                        writer.equals("memory") ? Backend.memory() : LuceneBackend.at(folder))
                .build()) {
            index.addAll(Gcide.copies(entries, copies), writer.equals("two-threads") ? 2 : 1, added -> {});
        }
    }
}
