package dev.davit.internal.cache;

import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Search;
import dev.davit.internal.cache.ResultCache.Answer;
import dev.davit.internal.cache.ResultCache.Question;
import dev.davit.internal.match.Node;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A search whose pages and counts go through a cache. They are keyed by the analysed query, not by its text. */
record CachedSearch(ResultCache cache, Node query, List<Node.And.Clause> filters, Search backend) implements Search {
    @Override
    public Search filtered(List<Node.And.Clause> clauses) {
        return new CachedSearch(cache, query, clauses, backend.filtered(clauses));
    }

    @Override
    public List<Ranked> page(int offset, int limit, Deadline deadline) {
        return cache.get(
                        new Question(query, filters, offset, limit),
                        () -> new Answer(backend.page(offset, limit, deadline), 0))
                .page();
    }

    @Override
    public int count(Deadline deadline) {
        return cache.get(new Question(query, filters, 0, 0), () -> new Answer(List.of(), backend.count(deadline)))
                .count();
    }

    @Override
    public void forEach(Visitor visitor, Deadline deadline) {
        backend.forEach(visitor, deadline);
    }

    @Override
    public Map<Integer, Description> describe(int[] documents, Deadline deadline) {
        return backend.describe(documents, deadline);
    }

    @Override
    public BitSet matching(Node part, @Nullable BitSet within, Deadline deadline) {
        return backend.matching(part, within, deadline);
    }

    @Override
    public Optional<String> backendQuery(Deadline deadline) {
        return backend.backendQuery(deadline);
    }
}
