package dev.davit.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.davit.error.QueryException;
import dev.davit.internal.JsonValue;
import dev.davit.internal.Limits;
import java.util.List;
import java.util.function.Function;

/** What the syntaxes that are written as JSON share. A fault in well-formed JSON is placed by the path to its member. */
final class JsonQueries {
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

    static double boost(JsonValue value) {
        if (!Limits.isBoost(value.number())) {
            throw value.fault("a boost must be from 0 to " + (long) Limits.BOOST);
        }
        return value.number();
    }
}
