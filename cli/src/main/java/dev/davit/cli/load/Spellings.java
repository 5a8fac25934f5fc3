package dev.davit.cli.load;

import dev.davit.cli.input.Entry;
import dev.davit.cli.input.Value;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and numbers column by column, so that {@code 25/11/2023} settles a {@code 02/03/2024} in the same column of
 * the same file, and {@code 4,5} a {@code 20.000}. A value that cannot be read throws {@link IllegalArgumentException}
 * with the rest of a sentence about it.
 */
final class Spellings {
    private final List<Entry> first;
    private final Convention<Dates.Order> order;
    private final Convention<Numbers.Mark> mark;

    private record Column(String file, String member) {}

    /** {@code first} are the records that were read ahead. */
    Spellings(LoadOptions options, List<Entry> first) {
        this.first = first;
        this.order = new Convention<>("--date-order", options.dateOrder, value -> Dates.orderShownBy(value.text()));
        this.mark = new Convention<>("--decimal", options.decimal, Numbers::markShownBy);
    }

    Instant date(Entry entry, String member, Value value) {
        return Dates.parse(value.text(), order.of(new Column(entry.file(), member), value));
    }

    double number(Entry entry, String member, Value value) {
        return Numbers.parse(value, mark.of(new Column(entry.file(), member), value));
    }

    /** A choice between ways of writing, which an option can make and some values give away. */
    private final class Convention<C> {
        private final String option;
        private final @Nullable C given;
        private final Function<Value, Optional<C>> shownBy;
        private final Map<Column, Set<C>> shown = new HashMap<>();

        Convention(String option, @Nullable C given, Function<Value, Optional<C>> shownBy) {
            this.option = option;
            this.given = given;
            this.shownBy = shownBy;
        }

        /** Returns null if the column shows no way, or both. */
        @Nullable
        C of(Column column, Value value) {
            if (given != null) {
                return given;
            }
            Set<C> ways = shown.computeIfAbsent(column, this::shownAhead);
            Optional<C> own = shownBy.apply(value);
            if (own.isEmpty()) {
                return ways.size() == 1 ? ways.iterator().next() : null;
            }
            if (!ways.isEmpty() && !ways.contains(own.get())) { // Earlier values may have been read the wrong way.
                throw new IllegalArgumentException("is written unlike the values above it; mend it or give " + option);
            }
            ways.add(own.get());
            return own.get();
        }

        private Set<C> shownAhead(Column column) {
            return first.stream()
                    .filter(entry -> entry.file().equals(column.file))
                    .flatMap(entry -> entry.values(column.member).stream())
                    .flatMap(value -> shownBy.apply(value).stream())
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }
}
