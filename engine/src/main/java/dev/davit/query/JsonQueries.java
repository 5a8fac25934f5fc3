package dev.davit.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.davit.error.QueryException;
import dev.davit.internal.JsonValue;
import dev.davit.internal.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the syntaxes that are written as JSON share. A fault in well-formed JSON is placed by the path to its member. */
final class JsonQueries {
    private static final Pattern MINIMUM = Pattern.compile("(-?)([0-9]{1,9})(%?)");

    private JsonQueries() {}

    /** Parses JSON and reads a query from it, with every fault as a {@link QueryException}. */
    static Query read(String text, Function<JsonValue, Query> reader) {
        Limits.checkQueryLength(text);
        try {
            return reader.apply(JsonValue.parse(text));
        } catch (IllegalArgumentException e) {
            long offset = e.getCause() instanceof JsonProcessingException cause && cause.getLocation() != null
                    ? cause.getLocation().getCharOffset()
                    : 0;
            throw new QueryException(
                    String.valueOf(e.getMessage()), (int) Math.max(0, Math.min(offset, text.length())));
        }
    }

    /** Reads an array, or one value that stands for an array of one. */
    static List<JsonValue> oneOrMany(JsonValue value) {
        if (value.value() instanceof List<?> many) {
            Limits.checkQueryWords(many.size(), 0);
            return value.elements();
        }
        return List.of(value);
    }

    /** Reads an object that must have exactly one member, whose name says what is wanted. */
    static Map.Entry<String, JsonValue> soleMember(JsonValue object, String what) {
        Map<String, JsonValue> members = object.members();
        if (members.size() != 1) {
            throw object.fault("expected one " + what + ", and found " + members.size());
        }
        return members.entrySet().iterator().next();
    }

    /** Reads {@code minimum_should_match}: a number or a percentage of the parts, or if negative of those that may fail. */
    static int minimumToMatch(JsonValue options, int parts) {
        Optional<JsonValue> given = options.find("minimum_should_match");
        if (given.isEmpty()) {
            return 0;
        }
        Matcher minimum = MINIMUM.matcher(given.get().value().toString());
        if (!minimum.matches()) {
            throw given.get().fault("expected a whole number or a percentage, such as 2, -1 or \"75%\"");
        }
        long number = Long.parseLong(minimum.group(2));
        long count = Math.min(parts + 1L, minimum.group(3).isEmpty() ? number : parts * number / 100);
        return (int) (minimum.group(1).isEmpty() ? count : Math.max(0, parts - count));
    }

    /** Applies the member {@code boost} of some options, if they have it. */
    static Query boosted(Query query, JsonValue options) {
        return Clauses.boost(
                query, options.find("boost").map(JsonQueries::boost).orElse(1.0));
    }

    static double boost(JsonValue value) {
        if (!Limits.isBoost(value.number())) {
            throw value.fault("a boost must be from 0 to " + (long) Limits.BOOST);
        }
        return value.number();
    }
}
