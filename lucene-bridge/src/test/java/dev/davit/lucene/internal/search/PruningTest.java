package dev.davit.lucene.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Hits;
import dev.davit.Keys;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The top hits, found by skipping, against the memory backend, which scores every match. */
class PruningTest {
    private static final int KEYS = 3_000;

    @ParameterizedTest
    @CsvSource({"1, 1, false", "2, 1, true", "3, 40, true"})
    void theTopHitsAreTheBestOfAll(long seed, int dynamicFields, boolean freshness) {
        Random random = new Random(seed);
        try (RandomIndex lucene = new RandomIndex(random, dynamicFields, freshness)) {
            lucene.add(2_500, KEYS);
            lucene.add(300, KEYS);
            lucene.remove(150, KEYS);
            FullTextIndex<Integer> plain = FullTextIndex.builder(Keys.INT)
                    .backend(lucene.index.snapshot().copyTo(Backend.memory()))
                    .build();
            for (int i = 0; i < 60; i++) {
                String query = lucene.query(i % 3);
                Hits<Integer> all = plain.search(query).all();
                Map<Integer, Double> scores = all.stream().collect(Collectors.toMap(Hit::key, Hit::score));
                int wanted = 1 + random.nextInt(12);
                Hits<Integer> top = lucene.index.search(query).top(wanted);
                assertThat(top.keys()).as(query).doesNotHaveDuplicates().hasSize(Math.min(wanted, all.size()));
                for (int rank = 0; rank < top.size(); rank++) {
                    double best = all.get(rank).score();
                    assertThat(top.get(rank).score()).as(query).isCloseTo(best, within(best * 1e-5));
                    assertThat(scores.get(top.get(rank).key())).as(query).isCloseTo(best, within(best * 1e-5));
                }
                assertThat(lucene.index.search(query).count()).as(query).isEqualTo(all.size());
            }
        }
    }
}
