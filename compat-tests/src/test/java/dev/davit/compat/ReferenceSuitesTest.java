package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.FullTextIndex;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.Case;
import dev.davit.compat.support.Suite;
import dev.davit.internal.JsonValue;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceSuitesTest {

    static Stream<Arguments> suites() {
        return Suite.reference().stream()
                .flatMap(suite -> Stream.of(Backends.values()).map(backend -> Arguments.of(suite, backend)));
    }

    @ParameterizedTest
    @MethodSource("suites")
    void everyCaseGetsItsAnswer(Suite suite, Backends backend) {
        try (FullTextIndex<Integer> index = suite.index(backend.create())) {
            assertThat(String.join("\n", suite.faults(index.snapshot()))).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'error': true",
                "'keys': []",
                "'keys': [1, 2]",
                "'scores': {'1': 0.2877}",
                "'keys': [1], 'details': {'1': {}}",
                "'keys': [1], 'details': {'1': {'Unspecified': {'score': 0.287682, 'count': 1, 'first': [[0, 0, 3]]}}}",
                "'keys': [1], 'plan': {'kind': 'QueryPart', 'executionOrder': 1, 'resultingDocumentCount': 2}"
            })
    void theRunnerNoticesAWrongAnswer(String answer) {
        try (FullTextIndex<Integer> index = Backends.MEMORY.builder().build()) {
            index.add(1, "ship");
            assertThat(shipCase("'scores': {'1': 0.287682}").fault(index.snapshot()))
                    .isEmpty();
            assertThat(shipCase(answer).fault(index.snapshot())).isPresent();
        }
    }

    private static Case shipCase(String answer) {
        return new Case(JsonValue.parse(("{'query': 'ship', " + answer + "}").replace('\'', '"')));
    }
}
