package dev.davit.migrate.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SorterTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 500, 100_000, Integer.MAX_VALUE})
    void groupsAsAMapOfListsDoesWhateverTheBufferSize(int bufferSize) throws IOException {
        Random random = new Random(bufferSize);
        Map<Integer, List<String>> expected = new TreeMap<>();
        List<Map.Entry<Integer, List<String>>> found = new ArrayList<>();
        try (Sorter sorter = new Sorter(bufferSize)) {
            for (int i = 0; i < 1000; i++) {
                int number = random.nextBoolean() ? random.nextInt(40) - 20 : random.nextInt();
                String text = i + "x".repeat(i % 100 == 0 ? 70_000 : random.nextInt(30));
                expected.computeIfAbsent(number, unused -> new ArrayList<>()).add(text);
                sorter.add(number, new ByteWriter().string(text));
            }
            sorter.drain((number, records) -> found.add(Map.entry(
                    number,
                    records.stream()
                            .map(bytes -> new ByteReader(bytes).trustedString())
                            .toList())));
        }
        assertThat(found).isEqualTo(List.copyOf(expected.entrySet()));
    }
}
