package dev.davit.compat.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.lucene.LuceneBackend;
import dev.davit.migrate.KeyFormat;
import dev.davit.migrate.Migration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages each real file in many seeded ways. {@code -Dfuzz.rounds=N} runs longer. */
@Timeout(600)
class MigrationFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);

    private static final List<String> BINARY =
            List.of("\0", "\u00FF", "\u0080", "\u00FF\u00FF\u00FF\u007F", "\u00FF\u00FF\u00FF\u00FF\u0007");
    private static final List<String> JSON = List.of(
            "null", "[]", "{}", "-1", "0", "2147483647", "99999999999999999999", "1e999", "true", "\"\"", "[[]]");

    static Stream<OldFile> files() {
        return OldFile.all();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aTruncatedFileIsRefusedWithThePlace(OldFile old) throws IOException {
        byte[] whole = Files.readAllBytes(old.path());
        int end = old.isLifti() ? whole.length : new String(whole, ISO_8859_1).lastIndexOf('}');
        Random random = new Random(whole.length);
        for (int round = 0; round < ROUNDS / 2; round++) {
            int length = round < 6 ? round : round < 10 ? end + 5 - round : random.nextInt(end);
            Migration migration = old.configure(Migration.of(new ByteArrayInputStream(whole, 0, length)));
            assertThatThrownBy(() -> migration.into(Backend.memory()), "cut at %d", length)
                    .isInstanceOf(StorageException.class)
                    .hasMessageMatching(".* at (byte|line) \\d+.*");
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aDamagedFileIsRefusedOrGivesAWorkingIndex(OldFile old) throws IOException {
        String whole = Files.readString(old.path(), ISO_8859_1);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(31L * seed + whole.length());
            String damaged = old.isLifti() || seed % 4 == 0 ? splice(whole, random) : swapValue(whole, random);
            Migration migration = Migration.of(new ByteArrayInputStream(damaged.getBytes(ISO_8859_1)));
            try {
                refused += survives(seed % 5 == 0 ? migration : old.configure(migration)) ? 0 : 1;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).isGreaterThan(ROUNDS / 5);
    }

    @Test
    void damageThatShowsOnlyInTheLastDocumentLeavesNoFolder(@TempDir Path parent) {
        // Format 7 with two documents and no terms, of which the second claims a word.
        byte[] file = HexFormat.of().parseHex("4c49070000" + "02" + "00020000" + "01040100010000" + "000000ffffffff");
        Migration migration = Migration.of(new ByteArrayInputStream(file)).keys(KeyFormat.INT);
        assertThatThrownBy(() -> migration.into(LuceneBackend.at(parent.resolve("index"))))
                .hasMessageContaining("the document '2' should have 1 words");
        assertThat(parent).isEmptyDirectory();
    }

    private static boolean survives(Migration migration) throws IOException {
        Backend backend = Backend.memory();
        int documents;
        try {
            documents = migration.into(backend).documents();
        } catch (StorageException | SchemaException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
            assertThatThrownBy(() -> FullTextIndex.open(backend)).hasMessageContaining("no index");
            return false;
        }
        try (FullTextIndex<?> index = FullTextIndex.open(backend)) {
            assertThat(index.size()).isEqualTo(documents);
            assertThat(index.search("s*").top(3)).allMatch(hit -> !hit.fields().isEmpty());
        }
        return true;
    }

    /** Overwrites, inserts or removes a few bytes. Half of the time it is near the start, where the tables are. */
    private static String splice(String whole, Random random) {
        int at = random.nextInt(random.nextBoolean() ? 600 : whole.length() - 8);
        String put = random.nextBoolean()
                ? String.valueOf((char) (whole.charAt(at) ^ (1 << random.nextInt(8))))
                : BINARY.get(random.nextInt(BINARY.size()));
        int removed = random.nextInt(4) == 0 ? random.nextInt(8) : put.length();
        return whole.substring(0, at) + put + whole.substring(at + removed);
    }

    /** Replaces a whole value of any size, so that the JSON stays valid and the damage reaches the format's reader. */
    private static String swapValue(String whole, Random random) {
        int start = random.nextInt(random.nextBoolean() ? 300 : whole.length() - 40);
        do {
            start++;
        } while (start < whole.length() - 2 && ":[".indexOf(whole.charAt(start - 1)) < 0);
        int end = start;
        for (int depth = 0; end < whole.length() && (depth > 0 || ",]}".indexOf(whole.charAt(end)) < 0); end++) {
            depth += "[{".indexOf(whole.charAt(end)) >= 0 ? 1 : "]}".indexOf(whole.charAt(end)) >= 0 ? -1 : 0;
        }
        return whole.substring(0, start) + JSON.get(random.nextInt(JSON.size())) + whole.substring(end);
    }
}
