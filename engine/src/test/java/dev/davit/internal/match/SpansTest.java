package dev.davit.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.result.Location;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds {@link Spans} to the rules as the manual words them, on nested expressions whose sides overlap. */
class SpansTest {
    private static final int LAST_INDEX = 15;

    private record Span(int first, int last, List<Location> inside) {
        Span joinedWith(Span next) {
            return new Span(
                    first,
                    next.last,
                    Stream.concat(inside.stream(), next.inside.stream()).toList());
        }
    }

    /** One expression, worked out the plain way, with locations, and without them. */
    private record Value(List<Span> plain, Spans located, Spans bare) {}

    private final Random random = new Random(1);

    @Test
    void operatorsFollowTheirWording() {
        int nonEmpty = 0;
        for (int round = 0; round < 5_000; round++) {
            Value value = expression(3);
            List<List<Integer>> bounds = value.plain.stream()
                    .map(span -> List.of(span.first, span.last))
                    .distinct()
                    .toList();
            assertThat(bounds(value.located)).as("round %d", round).isEqualTo(bounds);
            assertThat(bounds(value.bare)).as("round %d", round).isEqualTo(bounds);
            assertThat(value.located.locations())
                    .as("round %d", round)
                    .isEqualTo(value.plain.stream()
                            .flatMap(span -> span.inside.stream())
                            .distinct()
                            .sorted()
                            .toList());
            nonEmpty += bounds.isEmpty() ? 0 : 1;
        }
        assertThat(nonEmpty).isGreaterThan(1_000);
    }

    @Test
    void aPhraseFollowsEveryAlternativeThatStartsAtOneIndex() {
        Spans first = bare(List.of(occurrence(0, 0)));
        Spans second = bare(List.of(occurrence(1, 1), occurrence(1, 3), occurrence(2, 2)));
        assertThat(bounds(first.followedExactlyBy(second, 1))).containsExactly(List.of(0, 1), List.of(0, 3));
        assertThat(bounds(first.followedExactlyBy(second, 2))).containsExactly(List.of(0, 2));
    }

    private Value expression(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return word();
        }
        Value a = expression(depth - 1);
        Value b = expression(depth - 1);
        Node unused = new Node.Or(List.of(), 1);
        int n = 1 + random.nextInt(5);
        return switch (random.nextInt(6)) {
            case 0 -> combine(new Node.Near(unused, unused, n, true), a, b, followedBy(a.plain, b.plain, n));
            case 1 ->
                combine(
                        new Node.Near(unused, unused, n, false),
                        a,
                        b,
                        Stream.concat(followedBy(a.plain, b.plain, n), followedBy(b.plain, a.plain, n)));
            case 2 -> combine(new Node.Before(unused, unused), a, b, before(a.plain, b.plain));
            case 3 ->
                combine(
                        new Node.Anchored(unused, n > 2, n <= 2),
                        a,
                        a,
                        a.plain.stream().filter(span -> n > 2 ? span.first == 0 : span.last == LAST_INDEX));
            default ->
                new Value(
                        ordered(Stream.concat(a.plain.stream(), b.plain.stream())),
                        Spans.union(List.of(a.located, b.located)),
                        Spans.union(List.of(a.bare, b.bare)));
        };
    }

    private static Stream<Span> followedBy(List<Span> left, List<Span> right, int distance) {
        return left.stream()
                .flatMap(a -> right.stream()
                        .filter(b -> b.first > a.last)
                        .limit(1)
                        .filter(b -> b.first - a.last <= distance)
                        .map(a::joinedWith));
    }

    private static Stream<Span> before(List<Span> left, List<Span> right) {
        return Stream.concat(
                left.stream().filter(a -> right.stream().anyMatch(b -> a.last < b.first)),
                right.stream().filter(b -> left.stream().anyMatch(a -> a.last < b.first)));
    }

    private static Value combine(Node.Positional node, Value a, Value b, Stream<Span> plain) {
        return new Value(
                ordered(plain),
                node.combine(side -> side == 0 ? a.located : b.located, LAST_INDEX),
                node.combine(side -> side == 0 ? a.bare : b.bare, LAST_INDEX));
    }

    private Value word() {
        List<Span> spans = random.ints(random.nextInt(7), 0, LAST_INDEX + 1)
                .mapToObj(index -> occurrence(index, Math.min(LAST_INDEX, index + random.nextInt(7) / 5)))
                .toList();
        Spans.Builder located = new Spans.Builder(0);
        spans.forEach(span -> located.add(span.first, span.last, 2 * span.first, span.last - span.first + 1));
        return new Value(ordered(spans.stream()), located.build(), bare(spans));
    }

    private static Span occurrence(int first, int last) {
        return new Span(first, last, List.of(new Location(first, 2 * first, last - first + 1)));
    }

    private static Spans bare(List<Span> spans) {
        Spans.Builder bare = new Spans.Builder(1);
        spans.forEach(span -> bare.add(span.first, span.last));
        return bare.build();
    }

    private static List<Span> ordered(Stream<Span> spans) {
        return spans.sorted(Comparator.comparingInt(Span::first).thenComparingInt(Span::last))
                .toList();
    }

    private static List<List<Integer>> bounds(Spans spans) {
        return IntStream.range(0, spans.size())
                .mapToObj(i -> List.of(spans.first(i), spans.last(i)))
                .distinct()
                .toList();
    }
}
