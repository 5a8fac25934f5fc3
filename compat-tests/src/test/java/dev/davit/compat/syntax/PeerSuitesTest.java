package dev.davit.compat.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.compat.support.Suite;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries in lunr's and MiniSearch's syntax find what those libraries found. */
class PeerSuitesTest extends OnEachBackend {
    @ParameterizedTest
    @ValueSource(strings = {"lunr", "minisearch"})
    void everyCaseGetsItsAnswer(String library) {
        Suite suite = new Suite(Path.of("src/test/resources/syntax", library));
        try (FullTextIndex<Integer> index = suite.index(backend.create())) {
            assertThat(suite.faults(index.snapshot())).isEmpty();
        }
    }
}
