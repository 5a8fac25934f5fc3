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

    /** lunr's clauses, such as {@code +title:ship sail* -whael~1}. Its name is {@code lunr}. */
    QueryParser LUNR = (text, context) -> new LunrSyntax(text, context).parse();

    /**
     * Lucene's classic syntax, such as {@code +title:ship sail* -whael~1}. Its name is {@code lucene}. As in Lucene, a
     * bare space means OR, whatever the index's default operator is.
     */
    QueryParser LUCENE = (text, context) -> new LuceneSyntax(text, context, Operator.OR).parse();

    /** As {@link #LUCENE}, where a bare space means AND. Its name is {@code lucene-and}. */
    QueryParser LUCENE_AND = (text, context) -> new LuceneSyntax(text, context, Operator.AND).parse();

    /** MiniSearch's queries: plain text, or a tree as a JSON object. Its name is {@code minisearch}. */
    QueryParser MINISEARCH = (text, context) -> new MiniSearchSyntax(context).parse(text);

    /** JSON in the style of Elasticsearch, such as {@code {"match": {"title": "ship"}}}. Its name is {@code json}. */
    QueryParser JSON = (text, context) -> new JsonSyntax(context).parse(text);

    /**
     * Parses one query.
     *
     * @throws QueryException with the position, if the text is malformed
     */
    Query parse(String text, Context context);

    /** What a parser may ask of the index that will run the query. Davit implements it and may add to it. */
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

        /** Tells whether the index has a tag, number or date of this name, for {@link Query#tag} and {@link Query#range}. */
        default boolean hasValue(String name) {
            return false;
        }

        /**
         * Checks a {@link Query.Tag} or {@link Query.Range} that stands at the given position of the text.
         *
         * @throws QueryException if there is no such value, or a text is not of its type
         */
        default void requireFilter(Query filter, int position) {}

        /** Cuts text with the default tokenizer and returns, as written, the first word for each distinct term. */
        List<String> words(String text);

        /** As {@link #words(String)}, with the tokenizer of one field. */
        default List<String> words(String text, String field) {
            return words(text);
        }

        /** Returns the fields that a word with no restriction searches; none if they are not known. */
        default List<String> fields() {
            return List.of();
        }

        /**
         * Tells whether analysis leaves nothing of a query, as of a stop word.
         *
         * @throws QueryException if the index cannot run the query
         */
        default boolean drops(Query query) {
            return false;
        }

        /**
         * Runs a query and returns its number of hits; 0 if there are no documents at hand.
         *
         * @throws QueryException if the index cannot run the query
         */
        default int count(Query query) {
            return 0;
        }

        /** Returns the query for a plain word, which is fuzzy if {@link #assumeFuzzy} says so. */
        default Query word(String text) {
            return assumeFuzzy() ? Query.fuzzy(text) : Query.word(text);
        }

        /** Returns a query for the words within so many edits of one. Unlike a fuzzy word, it compares them unstemmed. */
        default Query withTypos(String word, int typos) {
            return Query.fuzzy(word, typos, typos);
        }

        /** Joins parts by the default operator. */
        default Query join(List<Query> parts) {
            return defaultOperator() == Operator.AND ? Query.allOf(parts) : Query.anyOf(parts);
        }
    }
}
