package dev.davit.lucene.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.analysis.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Statistics that are carried from view to view, against those counted afresh from the live documents. */
class LiveSegmentTest {
    private static final int KEYS = 1_500;

    @Test
    void statisticsLeaveOutDeletedDocuments() {
        Random random = new Random(5);
        try (RandomIndex index = new RandomIndex(random, 3, false)) {
            index.add(1_500, KEYS);
            Map<String, Integer> frequencies = new HashMap<>();
            for (int round = 0; round < 12; round++) {
                if (round % 3 == 2) {
                    index.add(1 + random.nextInt(100), KEYS);
                } else {
                    index.remove(1 + random.nextInt(40), KEYS);
                }
                LuceneView view = index.reopen();
                Map<String, Long> lengths = new HashMap<>();
                frequencies.replaceAll((term, documents) -> 0);
                view.forEachDocument(document -> {
                    document.fields().forEach((field, tokens) -> lengths.merge(field, (long) tokens.size(), Long::sum));
                    document.fields().values().stream()
                            .flatMap(List::stream)
                            .map(Token::term)
                            .distinct()
                            .forEach(term -> frequencies.merge(term, 1, Integer::sum));
                });
                lengths.forEach((field, length) ->
                        assertThat(view.totalLength(field)).as(field).isEqualTo(length));
                frequencies.forEach((term, documents) ->
                        assertThat(view.documentFrequency(term)).as(term).isEqualTo(documents));
            }
            assertThat(index.reopen().reader().hasDeletions()).isTrue();
            assertThat(frequencies.values()).contains(0, 1).anyMatch(documents -> documents > 200);
        }
    }
}
