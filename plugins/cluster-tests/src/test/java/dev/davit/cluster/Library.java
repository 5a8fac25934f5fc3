package dev.davit.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The documents that the tests load, besides those of the reference suites. */
final class Library {
    /** Takes seconds to look for in {@link #vocabulary}, and is then refused for its last word. */
    static final String SLOW_THEN_REFUSED =
            IntStream.range(0, 900).mapToObj(n -> "*x" + n + "y* | ").collect(Collectors.joining()) + "a*";

    private Library() {}

    static String resource(String name) {
        return read(Path.of("src/test/resources", name));
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns four books, with a field of each kind. */
    static List<JsonNode> books() {
        return resource("library.jsonl").lines().map(Http::parse).toList();
    }

    /** Returns documents whose bodies have 200,000 random words between them. */
    static List<JsonNode> vocabulary() {
        Random random = new Random(1);
        return IntStream.range(0, 200)
                .<JsonNode>mapToObj(id -> Http.JSON
                        .createObjectNode()
                        .put("id", id)
                        .put(
                                "body",
                                Stream.generate(() -> word(random)).limit(1000).collect(Collectors.joining(" "))))
                .toList();
    }

    private static String word(Random random) {
        return new String(random.ints(8, 'a', 'z' + 1).toArray(), 0, 8);
    }
}
