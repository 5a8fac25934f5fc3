package dev.davit.query;

import dev.davit.error.QueryException;
import dev.davit.internal.Limits;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to search for: an immutable tree that belongs to no index. Build one with the factories and the fluent methods,
 * parse one, or mix the two. Text in a query is analysed when it is run, by the tokenizer of each field that it searches.
 *
 * <p>{@code toString()} gives text that {@link #parse} turns back into an equal query. A factory or constructor throws
 * {@link IllegalArgumentException} for a value that the language cannot express. Later releases may add kinds of node,
 * so code that walks a tree needs a default case.
 */
public sealed interface Query {
    /**
     * Parses Davit's query language with the default settings. Field names are checked when the query is run.
     *
     * @throws QueryException with the position, if the text is malformed
     */
    static Query parse(String text) {
        return QueryParser.DAVIT.parse(text, new DefaultContext());
    }

    /** Matches a word. No character in it is an operator, so it is safe for text that a user typed. */
    static Query word(String text) {
        return new Word(text);
    }

    /** Matches the terms that start with the given plain text. */
    static Query prefix(String text) {
        return new Wildcard(Wildcard.escape(text) + "*");
    }

    /** Matches a pattern in which {@code *} is any run of characters, {@code %} is one, and a backslash escapes. */
    static Query wildcard(String pattern) {
        return new Wildcard(pattern);
    }

    /** Matches the terms near a word, within the default limits for its length. */
    static Query fuzzy(String text) {
        return new Fuzzy(text, OptionalInt.empty(), OptionalInt.empty());
    }

    /** Matches the terms within so many edits of a word in all, and so many in a row. */
    static Query fuzzy(String text, int maxEdits, int maxEditsInARow) {
        return new Fuzzy(text, OptionalInt.of(maxEdits), OptionalInt.of(maxEditsInARow));
    }

    /** Matches the words of plain text in a row. */
    static Query phrase(String text) {
        List<Query> words = Pattern.compile("\\s+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(Query::word)
                .toList();
        return words.isEmpty() ? none() : new Phrase(words);
    }

    /** Matches words in a row. Each may be wildcard, fuzzy, anchored or boosted. */
    static Query phrase(Query... words) {
        return new Phrase(List.of(words));
    }

    /** Matches the documents that match every part; with no parts, none. */
    static Query allOf(List<? extends Query> parts) {
        return parts.size() < 2
                ? anyOf(parts)
                : new And(
                        parts.stream().map(part -> new And.Clause(part, false)).toList());
    }

    /** Matches the documents that match any part. */
    static Query anyOf(List<? extends Query> parts) {
        return parts.size() == 1 ? parts.get(0) : parts.isEmpty() ? none() : new Or(List.copyOf(parts));
    }

    /** Matches the documents that match at least so many parts. With 0 the parts only add to the score. */
    static Query atLeast(int count, List<? extends Query> parts) {
        return new AtLeast(count, List.copyOf(parts));
    }

    /** Matches every document, with a score of 0. */
    static Query all() {
        return new AtLeast(0, List.of());
    }

    /** Matches no document, as a blank query does. */
    static Query none() {
        return new AtLeast(1, List.of());
    }

    /** Matches, with a score of 0, the documents that have one of these tags; see {@link Tag}. */
    static Query tag(String name, String... anyOf) {
        return tag(name, List.of(anyOf));
    }

    /** Matches, with a score of 0, the documents that have one of these tags; see {@link Tag}. */
    static Query tag(String name, Collection<String> anyOf) {
        return new Tag(name, List.copyOf(anyOf));
    }

    /** Matches, with a score of 0, the documents that have this value at all. The methods of the result narrow it. */
    static Range range(String name) {
        return new Range(name, Optional.empty(), Optional.empty());
    }

    /** {@code this & other}: both, in any fields. */
    default Query and(Query other) {
        return allOf(List.of(this, other));
    }

    /** {@code this &! other}: this but not the other. */
    default Query andNot(Query other) {
        return new And(List.of(new And.Clause(this, false), new And.Clause(other, true)));
    }

    /** {@code this | other}: either. */
    default Query or(Query other) {
        return anyOf(List.of(this, other));
    }

    /** {@code this ~distance other}: in one field, at most so many token indexes apart, in either order. */
    default Query near(Query other, int distance) {
        return new Near(this, other, distance, false);
    }

    /** {@code this ~distance> other}: as {@link #near}, with this first. */
    default Query followedBy(Query other, int distance) {
        return new Near(this, other, distance, true);
    }

    /** {@code this > other}: in one field, this anywhere before the other. */
    default Query before(Query other) {
        return new Before(this, other);
    }

    /** {@code field=this}: in that field only. A restriction inside this query wins over it. */
    default Query in(String field) {
        return new InField(field, this);
    }

    /** {@code this^factor}: with its score multiplied. */
    default Query boost(double factor) {
        return new Boosted(this, factor);
    }

    /** {@code <<this}: this word, wildcard or fuzzy word as the first token of a field. */
    default Query atStart() {
        return this instanceof Anchored it ? new Anchored(it.word(), true, it.end()) : new Anchored(this, true, false);
    }

    /** {@code this>>}: this word, wildcard or fuzzy word as the last token of a field. */
    default Query atEnd() {
        return this instanceof Anchored it
                ? new Anchored(it.word(), it.start(), true)
                : new Anchored(this, false, true);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    private static boolean isWord(Query query) {
        return query instanceof Word || query instanceof Wildcard || query instanceof Fuzzy;
    }

    /** A word. If a tokenizer cuts it, the pieces are joined by the default operator; if none is left, it is dropped. */
    record Word(String text) implements Query {
        /** Refuses empty text. */
        public Word {
            require(!text.isEmpty(), "a word cannot be empty");
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** A pattern with at least one {@code *} or {@code %}. Its plain text is folded but never stemmed. */
    record Wildcard(String pattern) implements Query {
        /** Drops the backslashes that escape nothing special. */
        public Wildcard {
            StringBuilder normal = new StringBuilder();
            boolean wild = false;
            for (int i = 0; i < pattern.length(); i++) {
                char c = pattern.charAt(i);
                wild |= c == '*' || c == '%';
                if (c == '\\') {
                    normal.append(escape(String.valueOf(i + 1 < pattern.length() ? pattern.charAt(++i) : c)));
                } else {
                    normal.append(c);
                }
            }
            require(wild, "a wildcard word needs a * or a %");
            pattern = normal.toString();
        }

        /** Returns a pattern that matches exactly the given text. */
        public static String escape(String text) {
            return text.replace("\\", "\\\\").replace("*", "\\*").replace("%", "\\%");
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /**
     * A fuzzy word. For a term of L characters the limits default to L / 3 and to L / 4 but at least 1.
     *
     * @param swaps whether two swapped neighbours are one edit; if not they are two, written {@code ?2,2,0?word}
     */
    record Fuzzy(String text, OptionalInt maxEdits, OptionalInt maxEditsInARow, boolean swaps) implements Query {
        /** Creates a fuzzy word in which a swap is one edit. */
        public Fuzzy(String text, OptionalInt maxEdits, OptionalInt maxEditsInARow) {
            this(text, maxEdits, maxEditsInARow, true);
        }

        /** Refuses empty text and limits outside 0 to 255. */
        public Fuzzy {
            require(!text.isEmpty(), "a word cannot be empty");
            require(
                    IntStream.concat(maxEdits.stream(), maxEditsInARow.stream())
                            .allMatch(edits -> edits >= 0 && edits <= Limits.FUZZY_LENGTH),
                    "a fuzzy word allows from 0 to " + Limits.FUZZY_LENGTH + " edits");
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** A word, wildcard or fuzzy word at the start of a field, at its end, or both. */
    record Anchored(Query word, boolean start, boolean end) implements Query {
        /** Refuses anything but a word with at least one anchor. */
        public Anchored {
            require(isWord(word), "only a word, wildcard or fuzzy word can be anchored");
            require(start || end, "an anchored word needs an anchor");
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** Words at consecutive token indexes of one field. */
    record Phrase(List<Query> words) implements Query {
        /** Refuses an empty list, and anything in it but words, which may be anchored and then boosted. */
        public Phrase {
            words = List.copyOf(words);
            require(!words.isEmpty(), "a phrase needs a word");
            for (Query word : words) {
                Query bare = word instanceof Boosted boosted ? boosted.query() : word;
                require(isWord(bare) || bare instanceof Anchored, "a phrase can hold only words");
            }
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** Two parts at most {@code distance} token indexes apart in one field; if {@code ordered}, the left one first. */
    record Near(Query left, Query right, int distance, boolean ordered) implements Query {
        /** Refuses a distance below 1. */
        public Near {
            require(distance >= 1, "a distance must be at least 1");
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** The left part anywhere before the right one, in one field. */
    record Before(Query left, Query right) implements Query {
        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    // The nodes that can stack up within one level of nesting spell out equals and hashCode: until it is compiled, a
    // generated one takes some ten stack frames, which overflows the stack within the limit on depth.

    /** A chain of {@code &} and {@code &!}, grouped to the left. It is a list so that a long chain is no deep tree. */
    record And(List<Clause> clauses) implements Query {
        /** Needs two clauses, the first not excluded. A chain in first place is spliced in, which means the same. */
        public And {
            require(clauses.size() >= 2 && !clauses.get(0).excluded(), "& and &! need a query on each side");
            clauses = clauses.get(0).query() instanceof And first
                    ? Stream.concat(first.clauses().stream(), clauses.stream().skip(1))
                            .toList()
                    : List.copyOf(clauses);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof And that && clauses.equals(that.clauses);
        }

        @Override
        public int hashCode() {
            return clauses.hashCode();
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }

        /** A part that must match or, if {@code excluded}, must not. */
        public record Clause(Query query, boolean excluded) {
            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Clause that && excluded == that.excluded && query.equals(that.query);
            }

            @Override
            public int hashCode() {
                return 31 * query.hashCode() + Boolean.hashCode(excluded);
            }
        }
    }

    /** A chain of {@code |}, grouped to the left. */
    record Or(List<Query> parts) implements Query {
        /** Needs two parts. A chain in first place is spliced in, which means the same. */
        public Or {
            require(parts.size() >= 2, "| needs a query on each side");
            parts = parts.get(0) instanceof Or first
                    ? Stream.concat(first.parts().stream(), parts.stream().skip(1))
                            .toList()
                    : List.copyOf(parts);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Or that && parts.equals(that.parts);
        }

        @Override
        public int hashCode() {
            return parts.hashCode();
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** At least {@code count} of the parts, scored as the sum of those that match. Written {@code (a | b | c)@2}. */
    record AtLeast(int count, List<Query> parts) implements Query {
        /** Refuses a negative count. */
        public AtLeast {
            require(count >= 0, "a count cannot be negative");
            parts = List.copyOf(parts);
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** A query in one field, whose name ignores case. */
    record InField(String field, Query query) implements Query {
        /** Refuses an empty name. */
        public InField {
            require(!field.isEmpty(), "a field name cannot be empty");
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /** A query with its score multiplied. */
    record Boosted(Query query, double factor) implements Query {
        /** Refuses a factor outside 0 to 1,000,000,000. */
        public Boosted {
            require(Limits.isBoost(factor), "a boost must be from 0 to " + (long) Limits.BOOST);
            factor = Math.abs(factor); // -0.0 would not survive printing.
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Boosted that
                    && Double.compare(factor, that.factor) == 0
                    && query.equals(that.query);
        }

        @Override
        public int hashCode() {
            return 31 * query.hashCode() + Double.hashCode(factor);
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /**
     * The documents with a value that is exactly one of the given ones. Written {@code genre==crime} or {@code
     * genre==(crime | "true crime")}. For a number or date, each text is read as a {@link Range.Bound} is.
     */
    record Tag(String name, List<String> anyOf) implements Query {
        /** Refuses an empty name. */
        public Tag {
            require(!name.isEmpty(), "a value name cannot be empty");
            anyOf = List.copyOf(anyOf);
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }
    }

    /**
     * The documents with a number, date or tag between two bounds. Written {@code price==[5 TO 10]}, with a brace for an
     * end that is left out and {@code *} for one that is open.
     */
    record Range(String name, Optional<Bound> lower, Optional<Bound> upper) implements Query {
        /** Refuses an empty name. */
        public Range {
            require(!name.isEmpty(), "a value name cannot be empty");
        }

        /** Returns this range from a bound on. */
        public Range atLeast(String bound) {
            return new Range(name, Optional.of(new Bound(bound, true)), upper);
        }

        /** Returns this range from a number on. */
        public Range atLeast(double bound) {
            return atLeast(QueryPrinter.number(bound));
        }

        /** Returns this range from an instant on. */
        public Range atLeast(Instant bound) {
            return atLeast(bound.toString());
        }

        /** Returns this range starting after a bound. */
        public Range above(String bound) {
            return new Range(name, Optional.of(new Bound(bound, false)), upper);
        }

        /** Returns this range starting after a number. */
        public Range above(double bound) {
            return above(QueryPrinter.number(bound));
        }

        /** Returns this range starting after an instant. */
        public Range above(Instant bound) {
            return above(bound.toString());
        }

        /** Returns this range up to and including a bound. */
        public Range atMost(String bound) {
            return new Range(name, lower, Optional.of(new Bound(bound, true)));
        }

        /** Returns this range up to and including a number. */
        public Range atMost(double bound) {
            return atMost(QueryPrinter.number(bound));
        }

        /** Returns this range up to and including an instant. */
        public Range atMost(Instant bound) {
            return atMost(bound.toString());
        }

        /** Returns this range ending before a bound. */
        public Range below(String bound) {
            return new Range(name, lower, Optional.of(new Bound(bound, false)));
        }

        /** Returns this range ending before a number. */
        public Range below(double bound) {
            return below(QueryPrinter.number(bound));
        }

        /** Returns this range ending before an instant. */
        public Range below(Instant bound) {
            return below(bound.toString());
        }

        @Override
        public String toString() {
            return QueryPrinter.print(this);
        }

        /**
         * One end of a range. Its text is read when the query is run, by the type of the value: as a tag, a decimal
         * number, or an ISO-8601 date, in UTC unless it has an offset. A year, month or day stands for all of itself.
         */
        public record Bound(String text, boolean included) {}
    }
}
