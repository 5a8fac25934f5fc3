package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.error.StorageException;
import dev.davit.lucene.LuceneBackend;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a process that is writing, several times over on one folder. */
class KilledWriterTest {
    private static final int KILLS = Integer.getInteger("davit.kills", 4);
    private static final int REPLACED = 40;

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theIndexReopensAtACommitWithEveryAcknowledgedOne() throws Exception {
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            int acknowledged = writeUntilKilled(random.nextInt(500));
            for (Backend place : List.of(
                    LuceneBackend.at(folder.resolve("index")), Backend.memory().load(folder.resolve("saved")))) {
                try (FullTextIndex<?> index = FullTextIndex.open(place)) {
                    int commits = index.search("receipt").count();
                    assertThat(commits).isBetween(acknowledged, acknowledged + 1);
                    assertThat(index.search("commit" + commits).count()).isEqualTo(REPLACED);
                    assertThat(index.size()).isEqualTo(commits + REPLACED);
                }
            }
        }
    }

    /** Returns the number of the last commit that the process acknowledged. */
    private int writeUntilKilled(int millis) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        folder.toString())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            String first = out.readLine();
            assertThat(first).as(Files.readString(folder.resolve("errors"))).isNotNull();
            try (FullTextIndex<Integer> rival = builder(folder).build()) {
                assertThatExceptionOfType(StorageException.class)
                        .isThrownBy(() -> rival.add(0, "rival"))
                        .withMessageContaining("another process");
            }
            Thread.sleep(millis);
            assertThat(process.isAlive()).isTrue();
            // Unlike the process itself, its handle leaves the output open to be read to the end.
            process.toHandle().destroyForcibly();
            process.waitFor();
            return Integer.parseInt(out.lines().reduce(first, (earlier, later) -> later));
        } finally {
            process.destroyForcibly();
        }
    }

    private static IndexBuilder<Integer> builder(Path folder) {
        return FullTextIndex.builder(Keys.INT).backend(LuceneBackend.at(folder.resolve("index")));
    }

    /** Each commit replaces the same documents, adds a receipt and saves to a file. Then its number is printed. */
    static final class EndlessWriter {
        private EndlessWriter() {}

        public static void main(String[] arguments) {
            Path folder = Path.of(arguments[0]);
            FullTextIndex<Integer> index = builder(folder)
                    .onChange(now -> now.save(folder.resolve("saved")))
                    .build();
            while (!System.out.checkError()) {
                int commit = index.search("receipt").count() + 1;
                index.batch(batch -> {
                    IntStream.range(0, REPLACED).forEach(key -> batch.add(-key, "commit" + commit));
                    batch.add(commit, "receipt");
                });
                System.out.print(commit + "\n");
            }
        }
    }
}
