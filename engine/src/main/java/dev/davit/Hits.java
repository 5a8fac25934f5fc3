package dev.davit;

import dev.davit.error.QueryException;
import dev.davit.result.FieldMatch;
import dev.davit.result.StringSimilarity;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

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
        return orderBy(hit -> Optional.ofNullable(
                        hit.fields().get(hit.snapshot().catalog().storedName(field)))
                .map(FieldMatch::score)
                .orElse(-1.0));
    }

    /**
     * Returns these hits ordered by how like a text they are in one stored field, most alike first. Ties keep their order,
     * and scores stay as they are.
     *
     * @throws QueryException if there are hits and the field is unknown
     * @throws IllegalArgumentException if there are hits and it is not stored
     */
    public Hits<K> rerank(String text, StringSimilarity similarity, String field) {
        return rerank(text, similarity, hit -> hit.storedText(field));
    }

    /** Re-ranks by texts that a function gives for each hit. The most alike of them counts. */
    public Hits<K> rerank(String text, StringSimilarity similarity, Function<? super Hit<K>, List<String>> texts) {
        return orderBy(hit -> texts.apply(hit).stream()
                .mapToDouble(own -> similarity.between(text, own))
                .max()
                .orElse(0));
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

    /** Measures each hit once, and puts the highest first. */
    private Hits<K> orderBy(ToDoubleFunction<Hit<K>> measure) {
        double[] measures = hits.stream().mapToDouble(measure).toArray();
        return new Hits<>(IntStream.range(0, measures.length)
                .boxed()
                .sorted(Comparator.comparingDouble(rank -> -measures[rank]))
                .map(hits::get)
                .toList());
    }
}
