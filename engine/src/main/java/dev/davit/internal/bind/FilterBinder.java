package dev.davit.internal.bind;

import dev.davit.error.QueryException;
import dev.davit.internal.IsoDate;
import dev.davit.internal.Limits;
import dev.davit.internal.Names;
import dev.davit.internal.Unicode;
import dev.davit.internal.match.Condition;
import dev.davit.internal.match.DocumentValues;
import dev.davit.internal.match.Node;
import dev.davit.query.Query;
import dev.davit.query.Query.Range.Bound;
import dev.davit.schema.ValueType;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the text of a tag or range query by the type of its value. */
final class FilterBinder {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(Infinity|(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?)");

    private final DeclaredValues.Value value;
    private final int position;

    /** The numbers that a text stands for, both ends included. */
    private record Interval(double first, double last) {}

    private FilterBinder(DeclaredValues values, String name, int position) {
        this.value = values.requireComparable(name, position);
        this.position = position;
    }

    /** Returns the node for a tag or range query, or throws {@link QueryException} at the given position. */
    static Node bind(Query filter, DeclaredValues values, int position) {
        return filter instanceof Query.Range range
                ? new FilterBinder(values, range.name(), position).range(range)
                : new FilterBinder(values, ((Query.Tag) filter).name(), position).tag((Query.Tag) filter);
    }

    private Node tag(Query.Tag tag) {
        if (value.type() == ValueType.TAG) {
            return new Node.Filter(
                    new Condition.Tags(
                            value.name(),
                            tag.anyOf().stream().map(Unicode::wellFormed).collect(Collectors.toUnmodifiableSet())),
                    tag.toString());
        }
        Limits.checkQueryWords(tag.anyOf().size(), position);
        List<Node> options = tag.anyOf().stream()
                .<Node>map(text -> {
                    Interval numbers = read(text);
                    return new Node.Filter(
                            new Condition.NumberRange(value.name(), numbers.first, numbers.last),
                            Query.tag(tag.name(), text).toString());
                })
                .toList();
        return options.size() == 1 ? options.get(0) : new Node.Or(options, 1);
    }

    private Node range(Query.Range range) {
        Optional<Bound> lower = range.lower();
        Optional<Bound> upper = range.upper();
        Condition condition = value.type() == ValueType.TAG
                ? new Condition.TagRange(
                        value.name(),
                        lower.map(Bound::text).map(Unicode::wellFormed).orElse(null),
                        lower.map(Bound::included).orElse(true),
                        upper.map(Bound::text).map(Unicode::wellFormed).orElse(null),
                        upper.map(Bound::included).orElse(true))
                : new Condition.NumberRange(
                        value.name(),
                        lower.map(this::min).orElse(Double.NEGATIVE_INFINITY),
                        upper.map(this::max).orElse(Double.POSITIVE_INFINITY));
        return new Node.Filter(condition, range.toString());
    }

    private double min(Bound lower) {
        Interval numbers = read(lower.text());
        return lower.included() ? numbers.first : Math.nextUp(numbers.last);
    }

    private double max(Bound upper) {
        Interval numbers = read(upper.text());
        return upper.included() ? numbers.last : Math.nextDown(numbers.first);
    }

    private Interval read(String text) {
        if (value.type() == ValueType.DATE) {
            try {
                IsoDate date = IsoDate.parse(text);
                return new Interval(DocumentValues.millis(date.first()), DocumentValues.millis(date.last()));
            } catch (DateTimeException e) {
                throw fault(text, "2024, 2024-01-31 or 2024-01-31T09:30:00Z");
            }
        } else if (!NUMBER.matcher(text).matches()) {
            throw fault(text, "12 or -0.5");
        }
        double number = Double.parseDouble(text);
        return new Interval(number, number);
    }

    private QueryException fault(String text, String examples) {
        return new QueryException(
                Names.quote(value.name()) + " holds a " + value.type() + ", such as " + examples + ", and "
                        + Names.quote(text) + " is not one",
                position);
    }
}
