package dev.davit;

import dev.davit.error.QueryException;
import dev.davit.result.FieldMatch;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * An unmodifiable list of hits, with what can be done to them together.
 *
 * @param <K> the type of key
 */
public final class Hits<K> extends AbstractList<Hit<K>> implements RandomAccess {
    private final List<Hit<K>> hits;

    Hits(List<Hit<K>> hits) {
        this.hits = hits;
    }

    @Override
    public Hit<K> get(int index) {
        return hits.get(index);
    }

    @Override
    public int size() {
        return hits.size();
    }

    /** Returns the keys, in order. */
    public List<K> keys() {
        return hits.stream().map(Hit::key).toList();
    }

    /**
     * Returns these hits ordered by their score in one field, best first. Ties, and the hits that did not match there,
     * keep their order.
     *
     * @throws QueryException if there are hits and the field is unknown
     */
    public Hits<K> orderByField(String field) {
        if (hits.isEmpty()) {
            return this;
        }
        String name = hits.get(0).snapshot().catalog().storedName(field);
        ToDoubleFunction<Hit<K>> score = hit -> Optional.ofNullable(hit.fields().get(name))
                .map(FieldMatch::score)
                .orElse(-1.0);
        return new Hits<>(hits.stream()
                .sorted(Comparator.comparingDouble(score).reversed())
                .toList());
    }

    /**
     * Returns the {@linkplain Hit#phrases matched phrases} of all these hits, by key and in order.
     *
     * @param loader called once with all the keys; gives the source of each, as {@link Hit#phrases} takes it. A hit whose
     *     key it leaves out is left out.
     */
    public Map<K, Map<String, List<String>>> phrases(Function<List<K>, ? extends Map<K, ?>> loader) {
        Map<K, ?> sources = loader.apply(keys());
        Map<K, Map<String, List<String>>> phrases = new LinkedHashMap<>();
        for (Hit<K> hit : hits) {
            Object source = sources.get(hit.key());
            if (source != null) {
                phrases.put(hit.key(), hit.phrases(source));
            }
        }
        return phrases;
    }
}
