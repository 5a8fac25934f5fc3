package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Backend;
import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.Folders;
import dev.davit.compat.support.Suite;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What any release stored opens with the answers that it gave. {@code formats/README.md} says how to add a format. */
class StoredFormatsTest {
    private static final Path FORMATS = Path.of("src/test/resources/formats");

    @BeforeAll
    static void writeTheCurrentFormatIfAsked(@TempDir Path scratch) throws IOException {
        if (Boolean.getBoolean("davit.writeFormat")) {
            FormatFixture.write(FORMATS.resolve(Integer.toString(LuceneBackend.format())), scratch);
        }
    }

    static Stream<Suite> formats() {
        return IntStream.rangeClosed(1, LuceneBackend.format())
                .mapToObj(format -> new Suite(FORMATS.resolve("" + format)));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theFolderOpens(Suite format, @TempDir Path scratch) throws IOException {
        assertWorks(LuceneBackend.at(Folders.copy(format.folder().resolve("folder"), scratch)), format);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theStreamLoadsIntoEveryBackend(Suite format) throws IOException {
        for (Backends backend : Backends.values()) {
            assertWorks(backend.create().load(format.folder().resolve("stream.davit")), format);
        }
    }

    private static void assertWorks(Backend place, Suite format) throws IOException {
        try (FullTextIndex<Integer> index = FormatFixture.open(place)) {
            assertRecordedAnswers(index, format);
            // Enough commits to merge new segments with the old ones.
            for (int key = 1_000; key < 1_012; key++) {
                index.add(Document.of(key).field("title", "zeal").dynamicField("notes", "f17", "ship"));
            }
            assertThat(index.search("title=zeal & notes_f17=boat").count()).isEqualTo(12);
            index.batch(batch -> IntStream.range(1_000, 1_012).forEach(batch::remove));
        }
        try (FullTextIndex<Integer> index = FormatFixture.open(place);
                FullTextIndex<Integer> copy =
                        FormatFixture.open(index.snapshot().copyTo(Backend.memory()))) {
            assertRecordedAnswers(index, format);
            assertRecordedAnswers(copy, format);
        }
    }

    private static void assertRecordedAnswers(FullTextIndex<Integer> index, Suite format) throws IOException {
        assertThat(format.faults(index.snapshot())).isEmpty();
        assertThat(FormatFixture.contents(index.snapshot()))
                .isEqualTo(Files.readAllLines(format.folder().resolve("contents.jsonl")));
    }
}
