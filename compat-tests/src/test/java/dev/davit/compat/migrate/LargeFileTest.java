package dev.davit.compat.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.lucene.LuceneBackend;
import dev.davit.migrate.KeyFormat;
import dev.davit.migrate.Migration;
import dev.davit.migrate.internal.ByteWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Migrates a generated LIFTI file in a JVM whose heap could not hold its tokens. {@code -Dlarge.documents}, {@code
 * -Dlarge.words} (to a document) and {@code -Dlarge.heap} change the size.
 */
class LargeFileTest {
    private static final int DOCUMENTS = Integer.getInteger("large.documents", 10_000);
    private static final int WORDS = Integer.getInteger("large.words", 100);
    private static final String HEAP = System.getProperty("large.heap", "96m");

    /** The terms of place {@code p} start with this character plus {@code p}. */
    private static final char FIRST_LETTER = '\u4E00';

    /** Runs in the small heap. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        long start = System.nanoTime();
        Migration.of(file).keys(KeyFormat.INT).into(LuceneBackend.at(Path.of(arguments[1])));
        System.out.printf("%.1f MB migrated in %.1f s%n", Files.size(file) / 1e6, (System.nanoTime() - start) / 1e9);
    }

    @Test
    void theHeapNeedNotHoldTheFile(@TempDir Path parent) throws IOException, InterruptedException {
        Path file = parent.resolve("large.dat");
        Path folder = parent.resolve("index");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            writeDocuments(out);
            writeTrie(out);
        }

        Process migration = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP,
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeFileTest.class.getName(),
                        file.toString(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(migration.getInputStream().readAllBytes(), UTF_8);
        assertThat(migration.waitFor()).as(output).isZero();
        System.out.print(output);

        try (FullTextIndex<?> index = FullTextIndex.open(LuceneBackend.at(folder))) {
            assertThat(index.size()).isEqualTo(DOCUMENTS);
            // The first place has one term, and the second has two that take turns.
            assertThat(index.search("\"" + FIRST_LETTER + "0 " + (char) (FIRST_LETTER + 1) + "1\"")
                            .count())
                    .isEqualTo(DOCUMENTS / 2);
        }
    }

    private static void writeDocuments(OutputStream out) throws IOException {
        ByteWriter bytes = new ByteWriter().uint8('L').uint8('I').uint16(7);
        bytes.uint8(1).uint8(1).uint8(1).string("body").varInt(DOCUMENTS);
        for (int id = 0; id < DOCUMENTS; id++) {
            bytes.varInt(id)
                    .varInt(2L * id)
                    .uint8(1)
                    .uint8(1)
                    .varInt(WORDS)
                    .varInt(WORDS - 1)
                    .uint8(0)
                    .drainTo(out);
        }
    }

    /** Each place in a document has terms of its own, from one that all documents share to thousands of rare ones. */
    private static void writeTrie(OutputStream out) throws IOException {
        new ByteWriter().varInt(0).varInt(0).varInt(WORDS).drainTo(out);
        for (int place = 0; place < WORDS; place++) {
            int terms = Math.min(DOCUMENTS, 1 << (place % 15));
            new ByteWriter()
                    .varInt(FIRST_LETTER + place)
                    .varInt(0)
                    .varInt(0)
                    .varInt(terms)
                    .drainTo(out);
            for (int term = 0; term < terms; term++) {
                ByteWriter leaf = new ByteWriter().varInt(term < 10 ? '0' + term : FIRST_LETTER + term);
                leaf.varInt(0).varInt((DOCUMENTS - term + terms - 1) / terms).varInt(0);
                for (int id = term; id < DOCUMENTS; id += terms) {
                    leaf.varInt(id)
                            .varInt(1)
                            .uint8(1)
                            .varInt(1)
                            .uint8(0)
                            .varInt(place)
                            .varInt(3L * place)
                            .varInt(2);
                }
                leaf.drainTo(out);
            }
        }
        new ByteWriter().int32(-1).drainTo(out);
    }
}
