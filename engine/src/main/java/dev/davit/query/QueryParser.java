package dev.davit.query;

import dev.davit.error.QueryException;
import java.util.List;

/** Turns text into a {@link Query}. Implement it to add a syntax; an implementation is called from many threads. */
@FunctionalInterface
public interface QueryParser {
    /** Davit's query language, which is LIFTI's. Its name in a schema is {@code davit}. */
    QueryParser DAVIT = (text, context) -> new DavitSyntax(text, context).parse();

    /** No operators: the text's distinct words, joined by the default operator. Its name is {@code simple}. */
    QueryParser SIMPLE = (text, context) ->
            context.join(context.words(text).stream().map(context::word).toList());

    /**
     * Parses one query.
     *
     * @throws QueryException with the position, if the text is malformed
     */
    Query parse(String text, Context context);

    /** What a parser may ask of the index that will run the query. Davit implements it. */
    interface Context {
        /** Returns what a bare space means. */
        Operator defaultOperator();

        /** Tells whether a word without a wildcard is fuzzy. */
        boolean assumeFuzzy();

        /**
         * Checks a field name that stands at the given position of the text.
         *
         * @throws QueryException naming the nearest known field, if there is no such field
         */
        void requireField(String name, int position);

        /** Cuts text with the default tokenizer and returns, as written, the first word for each distinct term. */
        List<String> words(String text);

        /** Returns the query for a plain word, which is fuzzy if {@link #assumeFuzzy} says so. */
        default Query word(String text) {
            return assumeFuzzy() ? Query.fuzzy(text) : Query.word(text);
        }

        /** Joins parts by the default operator. */
        default Query join(List<Query> parts) {
            return defaultOperator() == Operator.AND ? Query.allOf(parts) : Query.anyOf(parts);
        }
    }
}
