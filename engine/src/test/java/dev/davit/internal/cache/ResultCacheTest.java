package dev.davit.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.internal.backend.Search;
import dev.davit.internal.match.Condition;
import dev.davit.internal.match.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ResultCacheTest {
    private final ResultCache cache = new ResultCache(25);
    private final List<String> misses = new ArrayList<>();

    @Test
    void theAnswerThatWasUsedLeastRecentlyGoesFirst() {
        for (String key : List.of("a", "b", "a", "c", "a", "b")) {
            ask(key, 10);
        }
        assertThat(misses).containsExactly("a", "b", "c", "b");
    }

    @Test
    void anAnswerThatIsTooLargeDisplacesNothing() {
        ask("a", 10);
        ask("huge", 24);
        ask("huge", 24);
        ask("a", 10);
        assertThat(misses).containsExactly("a", "huge", "huge");
    }

    @Test
    void queriesWithNoHitsTakeRoomToo() {
        for (int i = 0; i < 13; i++) {
            ask("key " + i, 0);
        }
        ask("key 1", 0);
        ask("key 0", 0);
        assertThat(misses).hasSize(14).endsWith("key 0");
    }

    /** Each query counts as two hits: a filter and its key. */
    private void ask(String key, int hits) {
        Node query = new Node.Filter(new Condition.Keys(Set.of(key)), key);
        ResultCache.Answer answer = cache.get(new ResultCache.Question(query, List.of(), 0, 100), () -> {
            misses.add(key);
            return new ResultCache.Answer(Collections.nCopies(hits, new Search.Ranked(0, key, 1)), 0);
        });
        assertThat(answer.page()).hasSize(hits).allMatch(hit -> hit.key().equals(key));
    }
}
