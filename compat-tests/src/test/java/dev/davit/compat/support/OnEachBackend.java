package dev.davit.compat.support;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.IndexBuilder;
import dev.davit.Keys;
import dev.davit.result.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs every test of a subclass once on each backend, and closes the indexes that it opened. */
@ParameterizedClass
@EnumSource(Backends.class)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class OnEachBackend {
    @Parameter
    protected Backends backend;

    private final List<FullTextIndex<?>> opened = new ArrayList<>();

    @AfterEach
    protected void closeIndexes() {
        opened.forEach(FullTextIndex::close);
    }

    /** Starts an index with int keys in a given place. */
    protected static IndexBuilder<Integer> on(Backend place) {
        return FullTextIndex.builder(Keys.INT).backend(place);
    }

    protected <K> FullTextIndex<K> open(IndexBuilder<K> builder) {
        FullTextIndex<K> index = builder.build();
        opened.add(index);
        return index;
    }

    /** Opens a default index of plain texts, with keys from 1. */
    protected FullTextIndex<Integer> indexOf(String... texts) {
        return indexOf(backend.builder(), texts);
    }

    protected FullTextIndex<Integer> indexOf(IndexBuilder<Integer> builder, String... texts) {
        FullTextIndex<Integer> index = open(builder);
        index.batch(batch -> IntStream.range(0, texts.length).forEach(i -> batch.add(i + 1, texts[i])));
        return index;
    }

    /** Returns the keys of all hits, in order of key. */
    protected static List<Integer> keys(FullTextIndex<Integer> index, String query) {
        return index.search(query).all().keys().stream().sorted().toList();
    }

    protected static <K> Hit<K> best(FullTextIndex<K> index, String query) {
        return index.search(query).top(1).get(0);
    }

    /** Returns the locations in the best hit's plain text. */
    protected static List<Location> locations(FullTextIndex<Integer> index, String query) {
        return best(index, query).fields().get("Unspecified").locations();
    }
}
