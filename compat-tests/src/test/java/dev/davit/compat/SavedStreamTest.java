package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.Snapshot;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.StorageException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can go wrong with a saved index. That a sound one gives the same answers is in {@link GeneratedEqualityTest}. */
class SavedStreamTest extends OnEachBackend {
    private static final int FORMAT_BYTE = 5;

    @Test
    void everyTruncationIsRefusedAndLeavesNoIndex() throws IOException {
        byte[] whole = saved(indexOf("old ship", "storm"));
        Backend place = backend.create();
        for (int length = 0; length < whole.length; length++) {
            assertRefused(place, Arrays.copyOf(whole, length), "truncated");
        }
        assertThat(keys(open(on(place.load(new ByteArrayInputStream(whole)))), "*"))
                .containsExactly(1, 2);
    }

    @Test
    void everyDamagedByteIsNoticed() throws IOException {
        byte[] whole = saved(indexOf("old ship", "storm"));
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << at % 8);
            assertRefused(backend.create(), damaged, "saved");
        }
    }

    @Test
    void damageLateInALongStreamLeavesNoIndex() throws IOException {
        byte[] bytes = saved(
                indexOf(IntStream.range(0, 9_000).mapToObj(i -> "word" + i).toArray(String[]::new)));
        assertThat(open(on(backend.create().load(new ByteArrayInputStream(bytes))))
                        .size())
                .isEqualTo(9_000);
        bytes[bytes.length - 20] ^= 1;
        assertRefused(backend.create(), bytes, "checksum");
    }

    @Test
    void aNewerFormatAndAForeignFileAreToldApart() throws IOException {
        byte[] newer = saved(indexOf("ship"));
        newer[FORMAT_BYTE] = 99;
        assertRefused(backend.create(), newer, "upgrade Davit");
        assertRefused(backend.create(), "{\"id\": 1}".getBytes(StandardCharsets.UTF_8), "not a saved Davit index");
    }

    @Test
    void anExistingIndexIsNeverOverwritten() throws IOException {
        Backend place = backend.create();
        indexOf(on(place), "kept").close();
        FullTextIndex<Integer> other = indexOf("other");
        InputStream in = new ByteArrayInputStream(saved(other));
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> place.load(in))
                .withMessageContaining("already holds");
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> other.snapshot().copyTo(place));
        assertThat(open(on(place)).snapshot().terms().terms()).containsExactly("KEPT");
    }

    @Test
    void theStreamsOwnFailureReachesTheCaller() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatIOException().isThrownBy(() -> indexOf("ship").snapshot().save(closed));
        InputStream in = InputStream.nullInputStream();
        in.close();
        assertThatIOException().isThrownBy(() -> backend.create().load(in));
    }

    @Test
    void aSaveThatFailsKeepsTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("saved"), "old");
        FullTextIndex<Integer> index = indexOf("ship");
        Snapshot<Integer> snapshot = index.snapshot();
        index.close();
        assertThatIllegalStateException().isThrownBy(() -> snapshot.save(file));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("saved");
    }

    private static void assertRefused(Backend place, byte[] bytes, String message) {
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> place.load(new ByteArrayInputStream(bytes)))
                .withMessageContaining(message);
        assertThatExceptionOfType(StorageException.class)
                .isThrownBy(() -> FullTextIndex.open(place))
                .withMessageContaining("no index");
    }

    private static byte[] saved(FullTextIndex<?> index) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        index.snapshot().save(out);
        return out.toByteArray();
    }
}
