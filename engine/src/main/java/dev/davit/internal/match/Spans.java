package dev.davit.internal.match;

import dev.davit.result.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stretches of one field that a part of a query matches, ordered by first and then last token index. Immutable.
 *
 * <p>Spans made without locations serve to decide whether a document matches; those made with them, to report a hit.
 */
public final class Spans {
    /** No spans. */
    public static final Spans EMPTY = new Spans(new long[0], null, 0);

    /** The first index in the high half and the last in the low half, so that spans sort as numbers. */
    private final long[] bounds;

    private final Trail @Nullable [] trails;
    private final int size;

    private Spans(long[] bounds, Trail @Nullable [] trails, int size) {
        this.bounds = bounds;
        this.trails = trails;
        this.size = size;
    }

    /** Returns all the spans of the given lists. */
    public static Spans union(List<Spans> lists) {
        Builder all = new Builder(0);
        for (Spans spans : lists) {
            if (lists.size() == 1) {
                return spans;
            }
            for (int i = 0; i < spans.size; i++) {
                all.add(spans.bounds[i], spans.trail(i));
            }
        }
        return all.build();
    }

    /** Tells whether there are none. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns how many there are. */
    public int size() {
        return size;
    }

    /** Returns a span's first token index. */
    public int first(int span) {
        return (int) (bounds[span] >>> 32);
    }

    /** Returns a span's last token index. */
    public int last(int span) {
        return (int) bounds[span];
    }

    /** Returns the distinct locations inside the spans, in order. One of length 0 stands for an unknown place. */
    public List<Location> locations() {
        List<Location> found = new ArrayList<>(size);
        Deque<Trail> pending = new ArrayDeque<>();
        Set<Trail> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
        for (int i = 0; trails != null && i < size; i++) {
            for (Trail trail = trails[i]; trail != null; trail = pending.poll()) {
                if (trail instanceof Trail.At at && at.location().length() > 0) {
                    found.add(at.location());
                } else if (trail instanceof Trail.Both both && seen.add(both)) {
                    pending.push(both.right());
                    pending.push(both.left());
                }
            }
        }
        return found.stream().sorted().distinct().toList();
    }

    /** Joins each span with the nearest of the others that starts after its end, if that is at most so far on. */
    Spans followedBy(Spans others, int distance) {
        Builder joined = new Builder(0);
        int next = 0;
        for (int i = 0; i < size; i++) {
            next = others.firstStartingAfter(last(i), next);
            if (next < others.size && others.first(next) - last(i) <= distance) {
                joined.add(pack(first(i), others.last(next)), Trail.of(trail(i), others.trail(next)));
            }
        }
        return joined.build();
    }

    /**
     * One link of a phrase. On plain words this is {@code ~1>}; where alternatives of different lengths start at one
     * index, it follows each of them.
     */
    Spans followedExactlyBy(Spans others, int distance) {
        Builder joined = new Builder(0);
        int next = 0;
        for (int i = 0; i < size; i++) {
            int start = last(i) + distance;
            next = others.firstStartingAfter(start - 1, next);
            for (int j = next; j < others.size && others.first(j) == start; j++) {
                joined.add(pack(first(i), others.last(j)), Trail.of(trail(i), others.trail(j)));
            }
        }
        return joined.build().distinct();
    }

    /** Keeps the spans that end before the last of the others starts, and the others that start after the first ends. */
    Spans preceding(Spans others) {
        if (isEmpty() || others.isEmpty()) {
            return EMPTY;
        }
        int lastStart = others.first(others.size - 1);
        int firstEnd = IntStream.range(0, size).map(this::last).min().orElseThrow();
        return union(List.of(keep(i -> last(i) < lastStart), others.keep(i -> others.first(i) > firstEnd)));
    }

    Spans startingAt(int index) {
        return keep(i -> first(i) == index);
    }

    Spans endingAt(int index) {
        return keep(i -> last(i) == index);
    }

    private Spans keep(IntPredicate wanted) {
        Builder kept = new Builder(0);
        for (int i = 0; i < size; i++) {
            if (wanted.test(i)) {
                kept.add(bounds[i], trail(i));
            }
        }
        return kept.build();
    }

    /** Drops repeats, which pile up along a chain of {@code ~}, unless they carry locations that tell them apart. */
    Spans withoutIdleRepeats() {
        return trails == null ? distinct() : this;
    }

    /** Merges spans with the same bounds, which would otherwise multiply along a phrase. */
    private Spans distinct() {
        int repeat = 1;
        while (repeat < size && bounds[repeat] != bounds[repeat - 1]) {
            repeat++;
        }
        if (repeat >= size) {
            return this;
        }
        Builder merged = new Builder(size);
        for (int i = 0; i < size; i++) {
            Trail trail = trail(i);
            while (i + 1 < size && bounds[i + 1] == bounds[i]) {
                trail = Trail.of(trail, trail(++i));
            }
            merged.add(bounds[i], trail);
        }
        return merged.build();
    }

    /** Searches from the previous answer, in both directions: the ends of ordered spans need not ascend. */
    private int firstStartingAfter(int index, int from) {
        int span = from;
        while (span > 0 && first(span - 1) > index) {
            span--;
        }
        while (span < size && first(span) <= index) {
            span++;
        }
        return span;
    }

    private @Nullable Trail trail(int span) {
        return trails == null ? null : trails[span];
    }

    private static long pack(int first, int last) {
        return (long) first << 32 | last;
    }

    /** The locations inside a span, as a tree so that joining two spans copies nothing. */
    private sealed interface Trail {
        static @Nullable Trail of(@Nullable Trail left, @Nullable Trail right) {
            return left == null || right == null ? null : new Both(left, right);
        }

        record At(Location location) implements Trail {}

        record Both(Trail left, Trail right) implements Trail {}
    }

    /** Gathers spans in any order, either all with locations or all without. Use it once. */
    public static final class Builder {
        private long[] bounds;
        private Trail @Nullable [] trails;
        private int size;
        private boolean sorted = true;

        /** Starts with room for so many spans. */
        public Builder(int capacity) {
            bounds = capacity == 0 ? EMPTY.bounds : new long[capacity];
        }

        /** Adds an occurrence of a term. */
        public void add(int first, int last) {
            add(pack(first, last), null);
        }

        /** Adds an occurrence of a term, with its place in the text. */
        public void add(int first, int last, int start, int length) {
            add(pack(first, last), new Trail.At(new Location(first, start, length)));
        }

        private void add(long span, @Nullable Trail trail) {
            if (size == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * size + 4);
            }
            if (trail != null) {
                trails = trails == null
                        ? new Trail[bounds.length]
                        : size < trails.length ? trails : Arrays.copyOf(trails, bounds.length);
                trails[size] = trail;
            }
            sorted &= size == 0 || bounds[size - 1] <= span;
            bounds[size++] = span;
        }

        /** Returns the spans, in order. */
        public Spans build() {
            if (size == 0) {
                return EMPTY;
            }
            if (sorted) {
                return new Spans(bounds, trails, size);
            }
            if (trails == null) {
                Arrays.sort(bounds, 0, size);
                return new Spans(bounds, null, size);
            }
            Builder ordered = new Builder(size);
            for (int i : IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> bounds[i]))
                    .toList()) {
                ordered.add(bounds[i], trails[i]);
            }
            return ordered.build();
        }
    }
}
