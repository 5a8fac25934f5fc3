package dev.davit.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.compat.support.Backends;
import dev.davit.query.Query;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Code that has not been compiled yet needs the most stack, so the deepest queries are tried in a new JVM. */
class ColdStackTest {
    @Test
    void theDeepestQueriesFitOnTheUsualStack() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xss1m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DeepSearches.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> line.startsWith("distinct")))
                .hasSize(2 * Backends.values().length)
                .containsOnly("distinct 1, hits 1");
    }

    static final class DeepSearches {
        private DeepSearches() {}

        public static void main(String[] arguments) {
            String unions = "(a | a & ".repeat(198) + "a" + ")^1".repeat(198);
            for (Backends backend : Backends.values()) {
                try (FullTextIndex<Integer> index = backend.builder().build()) {
                    index.add(1, "b a");
                    for (String text : List.of("((" + unions + "))", "b ~ " + unions + " | b ~ " + unions)) {
                        int distinct = new HashSet<>(List.of(Query.parse(text), Query.parse(text))).size();
                        System.out.println("distinct " + distinct + ", hits "
                                + index.search(text).all().size());
                    }
                }
            }
        }
    }
}
