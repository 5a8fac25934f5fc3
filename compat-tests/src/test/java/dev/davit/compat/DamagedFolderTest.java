package dev.davit.compat;

import static dev.davit.compat.support.SameAnswers.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.davit.FullTextIndex;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.compat.support.Folders;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.lucene.LuceneBackend;
import dev.davit.query.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder that cannot be used is refused by name, and is left exactly as it was. */
class DamagedFolderTest {
    @TempDir
    Path scratch;

    private Path sound;
    private int copies;

    @BeforeEach
    void write() {
        sound = scratch.resolve("sound");
        try (FullTextIndex<Integer> index = builder(sound).field("title").build()) {
            index.batch(batch -> IntStream.range(0, 30).forEach(key -> batch.add(key, "ship number " + key)));
            index.add(3, "replaced");
        }
    }

    @Test
    void aMissingFile() throws IOException {
        for (Path file : Folders.files(sound)) {
            Path copy = copyOf(file);
            Files.delete(copy);
            assertRefused(copy.getParent(), "damaged");
        }
    }

    @Test
    void aTruncatedFile() throws IOException {
        for (Path file : Folders.files(sound)) {
            byte[] bytes = Files.readAllBytes(file);
            for (int length : new int[] {0, bytes.length / 2, bytes.length - 1}) {
                assertRefused(
                        Files.write(copyOf(file), Arrays.copyOf(bytes, length)).getParent(), "damaged");
            }
        }
    }

    /** A few bytes, such as the padding in a compound file, are never read; damage to them must change nothing. */
    @Test
    void aChangedByte() throws IOException {
        Random random = new Random(1);
        int harmless = 0;
        for (Path file : Folders.files(sound)) {
            for (int round = 0; round < 25; round++) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
                Path folder = Files.write(copyOf(file), bytes).getParent();
                if (catchThrowable(() -> builder(folder).build().close()) != null) {
                    assertRefused(folder, "damaged");
                    continue;
                }
                harmless++;
                try (FullTextIndex<Integer> found = builder(folder).build();
                        FullTextIndex<Integer> wanted = builder(sound).build()) {
                    assertSameResults(found.snapshot(), wanted.snapshot(), Query.prefix(""));
                }
            }
        }
        assertThat(harmless).isLessThan(copies / 10);
    }

    @Test
    void aNewerFormat() throws IOException {
        try (Directory directory = FSDirectory.open(sound)) {
            SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
            Map<String, String> data = new HashMap<>(commit.getUserData());
            data.put("davit.format", Integer.toString(LuceneBackend.format() + 1));
            commit.setUserData(data, true);
            commit.commit(directory);
        }
        assertRefused(sound, "upgrade Davit");
    }

    @Test
    void aFolderOfOtherFiles() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("notes"));
        Files.writeString(folder.resolve("_draft.txt"), "named as Lucene names its own files");
        assertRefused(folder, "not empty");
    }

    @Test
    void openingAndARefusedDefinitionChangeNothing() throws IOException {
        Map<String, String> before = Folders.contents(sound);
        builder(sound).field("title", f -> f.boost(2)).field("body").build().close();
        assertThatExceptionOfType(SchemaException.class)
                .isThrownBy(builder(sound).field("heading")::build);
        assertThat(Folders.contents(sound)).isEqualTo(before);
    }

    @Test
    void lookingForAnIndexMakesNoFolder() {
        Path missing = scratch.resolve("missing");
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> FullTextIndex.open(LuceneBackend.at(missing)))
                .withMessageContainingAll("no index", missing.toString());
        assertThat(missing).doesNotExist();
    }

    /** Copies the sound folder and returns this file's copy. */
    private Path copyOf(Path file) throws IOException {
        return Folders.copy(sound, scratch.resolve(copies++ + "-" + file.getFileName()))
                .resolve(file.getFileName());
    }

    private static void assertRefused(Path folder, String message) throws IOException {
        Map<String, String> before = Folders.contents(folder);
        assertThatExceptionOfType(StorageException.class)
                .as(folder.toString())
                .isThrownBy(() -> builder(folder).build().close())
                .withMessageContainingAll(folder.toString(), message);
        assertThat(Folders.contents(folder)).isEqualTo(before);
    }

    private static IndexBuilder<Integer> builder(Path folder) {
        return FullTextIndex.builder(Keys.INT).backend(LuceneBackend.at(folder));
    }
}
