package dev.davit;

import dev.davit.internal.Unicode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order of hits: by each of some values, then by score, then by arrival. */
record HitOrder(List<Key> keys) implements Comparator<HitOrder.Placed<?>> {
    static final HitOrder BY_SCORE = new HitOrder(List.of());

    record Key(String value, boolean descending) {}

    /** A hit with all that decides its place. It has a tag, a number or null for each key. */
    static final class Placed<K> {
        final Candidate<K> hit;
        private final @Nullable Object[] values;
        private final long arrival;

        private Placed(Candidate<K> hit, @Nullable Object[] values, long arrival) {
            this.hit = hit;
            this.values = values;
            this.arrival = arrival;
        }
    }

    boolean isByScore() {
        return keys.isEmpty();
    }

    HitOrder then(String value, boolean descending) {
        List<Key> more = new ArrayList<>(keys);
        more.add(new Key(value, descending));
        return new HitOrder(List.copyOf(more));
    }

    /** Of several values under one name, a hit stands by the one that puts it earliest. */
    <K> Placed<K> place(Candidate<K> hit, long arrival) {
        @Nullable Object[] values = new Object[keys.size()];
        for (int i = 0; i < values.length; i++) {
            List<?> ascending = hit.document().comparable(keys.get(i).value);
            values[i] = ascending.isEmpty() ? null : ascending.get(keys.get(i).descending ? ascending.size() - 1 : 0);
        }
        return new Placed<>(hit, values, arrival);
    }

    @Override
    public int compare(Placed<?> a, Placed<?> b) {
        for (int i = 0; i < keys.size(); i++) {
            int order = compare(a.values[i], b.values[i], keys.get(i).descending);
            if (order != 0) {
                return order;
            }
        }
        int order = Double.compare(b.hit.score(), a.hit.score());
        return order != 0 ? order : Long.compare(a.arrival, b.arrival);
    }

    private static int compare(@Nullable Object a, @Nullable Object b, boolean descending) {
        if (a == null || b == null) {
            return Boolean.compare(a == null, b == null);
        }
        int order = a instanceof String tag ? Unicode.compare(tag, (String) b) : Double.compare((Double) a, (Double) b);
        return descending ? -order : order;
    }
}
