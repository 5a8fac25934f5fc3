package dev.davit.internal.cache;

import dev.davit.internal.backend.Search;
import dev.davit.internal.match.Condition;
import dev.davit.internal.match.Node;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The answers that one view gave most recently, up to a total size. Safe for use from many threads. */
public final class ResultCache {
    /** A word or tag of a query weighs one hit more for each so many characters. */
    private static final int CHARACTERS_PER_HIT = 64;

    private final long capacity;
    private final Map<Question, Held> byAge = new LinkedHashMap<>(16, 0.75f, true);
    private long size;

    /** A page of a query's hits, or with a limit of 0 their count. */
    record Question(Node query, List<Node.And.Clause> filters, int offset, int limit) {}

    record Answer(List<Search.Ranked> page, int count) {}

    private record Held(Answer answer, long size) {}

    /** Creates a cache for about so many hits. The parts of each query count as hits too. */
    public ResultCache(int capacity) {
        this.capacity = capacity;
    }

    /** Returns a search for a query that asks this cache first. */
    public Search around(Node query, Search search) {
        return new CachedSearch(this, query, List.of(), search);
    }

    /** The search runs outside the lock: two threads may both miss, and neither waits for the other. */
    Answer get(Question question, Supplier<Answer> search) {
        synchronized (this) {
            Held held = byAge.get(question);
            if (held != null) {
                return held.answer;
            }
        }
        Answer answer = search.get();
        long needed = answer.page.size() + sizeOf(Node.And.filtered(question.query, question.filters));
        if (needed <= capacity) {
            keep(question, new Held(answer, needed));
        }
        return answer;
    }

    private synchronized void keep(Question question, Held held) {
        if (byAge.putIfAbsent(question, held) == null) {
            size += held.size;
        }
        for (Iterator<Held> oldest = byAge.values().iterator(); size > capacity; oldest.remove()) {
            size -= oldest.next().size;
        }
    }

    private static long sizeOf(Node node) {
        long size = 1;
        if (node instanceof Node.Word word) {
            size += word.targets().stream()
                    .mapToLong(target -> target.pattern().toString().length() / CHARACTERS_PER_HIT)
                    .sum();
        } else if (node instanceof Node.Filter filter) {
            size += filter.text().length() / CHARACTERS_PER_HIT;
            size += filter.condition() instanceof Condition.Keys it ? it.keys().size() : 0;
            size += filter.condition() instanceof Condition.Tags it ? it.tags().size() : 0;
        }
        for (Node child : node.children()) {
            size += sizeOf(child);
        }
        return size;
    }
}
