package dev.davit.compat.host;

import dev.davit.internal.match.FuzzyPattern;
import dev.davit.query.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/**
 * What a query matches in one document, by brute force over the tokens of a Lucene analyzer. Of Davit it uses only the
 * query tree and the test for a fuzzy term. A word must yield one token, or none if it stands inside a phrase.
 */
final class PlainMatcher {
    record Token(String term, int position, int start, int end) {}

    private record Span(int first, int last, List<Token> tokens) {}

    private static final Comparator<Span> IN_ORDER =
            Comparator.comparingInt(Span::first).thenComparingInt(Span::last);

    private final Analyzer analyzer;
    private final Map<String, List<Token>> fields = new HashMap<>();

    /** The terms of query words, shared between the documents of one analyzer. */
    private final Map<String, List<Token>> analysed;

    PlainMatcher(Analyzer analyzer, Map<String, String> document, Map<String, List<Token>> analysed) {
        this.analyzer = analyzer;
        this.analysed = analysed;
        document.forEach((field, text) -> fields.put(field, tokens(text)));
    }

    /** Returns the matched tokens of each field in order, or null if the document does not match. */
    Map<String, List<Token>> match(Query query) {
        Map<String, List<Span>> spans = spans(query, fields.keySet());
        if (spans == null) {
            return null;
        }
        Map<String, List<Token>> matched = new TreeMap<>();
        spans.forEach((field, found) -> matched.put(
                field,
                found.stream()
                        .flatMap(span -> span.tokens.stream())
                        .distinct()
                        .sorted(Comparator.comparingInt(Token::position))
                        .toList()));
        return matched;
    }

    private Map<String, List<Span>> spans(Query query, Set<String> in) {
        if (query instanceof Query.InField it) {
            return spans(it.query(), Set.of(it.field()));
        } else if (query instanceof Query.Boosted it) {
            return spans(it.query(), in);
        } else if (query instanceof Query.Or it) {
            return it.parts().stream()
                    .map(part -> spans(part, in))
                    .filter(Objects::nonNull)
                    .reduce(PlainMatcher::both)
                    .orElse(null);
        } else if (query instanceof Query.And it) {
            Map<String, List<Span>> all = Map.of();
            for (Query.And.Clause clause : it.clauses()) {
                Map<String, List<Span>> part = spans(clause.query(), in);
                if ((part != null) == clause.excluded()) {
                    return null;
                }
                all = part == null ? all : both(all, part);
            }
            return all;
        } else if (query instanceof Query.Near it) {
            return byField(
                    spans(it.left(), in),
                    spans(it.right(), in),
                    (a, b) -> concat(
                            followedBy(a, b, 1, it.distance()),
                            it.ordered() ? List.of() : followedBy(b, a, 1, it.distance())));
        } else if (query instanceof Query.Before it) {
            return byField(
                    spans(it.left(), in),
                    spans(it.right(), in),
                    (a, b) -> concat(
                            a.stream()
                                    .filter(x -> b.stream().anyMatch(y -> x.last < y.first))
                                    .toList(),
                            b.stream()
                                    .filter(y -> a.stream().anyMatch(x -> x.last < y.first))
                                    .toList()));
        } else if (query instanceof Query.Phrase it) {
            return phrase(it.words(), in);
        }
        Predicate<Token> accepts = word(query);
        Map<String, List<Span>> found = new HashMap<>();
        for (String field : in) {
            fields.get(field).stream()
                    .filter(accepts)
                    .forEach(token -> found.computeIfAbsent(field, unused -> new ArrayList<>())
                            .add(new Span(token.position, token.position, List.of(token))));
        }
        return found.isEmpty() ? null : found;
    }

    private Map<String, List<Span>> phrase(List<Query> words, Set<String> in) {
        Map<String, List<Span>> row = spans(words.get(0), in);
        for (int previous = 0, i = 1; i < words.size(); i++) {
            if (!(words.get(i) instanceof Query.Word word && terms(word.text()).isEmpty())) {
                int distance = i - previous;
                row = byField(row, spans(words.get(i), in), (a, b) -> followedBy(a, b, distance, distance));
                previous = i;
            }
        }
        return row;
    }

    private Predicate<Token> word(Query query) {
        if (query instanceof Query.Anchored it) {
            return word(it.word()).and(token -> token.position == 0);
        } else if (query instanceof Query.Wildcard it) {
            Predicate<String> regex = Pattern.compile(
                            it.pattern().replace("*", ".*").replace('%', '.'), Pattern.CASE_INSENSITIVE)
                    .asMatchPredicate();
            return token -> regex.test(token.term);
        } else if (query instanceof Query.Fuzzy it) {
            FuzzyPattern pattern = new FuzzyPattern(terms(it.text()).get(0).term, it.maxEdits(), it.maxEditsInARow());
            return token -> pattern.weight(token.term) > 0;
        }
        String term = terms(((Query.Word) query).text()).get(0).term;
        return token -> token.term.equals(term);
    }

    private static List<Span> followedBy(List<Span> left, List<Span> right, int least, int most) {
        return left.stream()
                .flatMap(a -> right.stream()
                        .filter(b -> b.first - a.last >= least && b.first - a.last <= most)
                        .min(IN_ORDER)
                        .map(b -> new Span(a.first, b.last, concat(a.tokens, b.tokens)))
                        .stream())
                .toList();
    }

    private static Map<String, List<Span>> byField(
            Map<String, List<Span>> left, Map<String, List<Span>> right, BinaryOperator<List<Span>> operator) {
        if (left == null || right == null) {
            return null;
        }
        Map<String, List<Span>> joined = new HashMap<>();
        left.forEach((field, spans) -> joined.put(field, operator.apply(spans, right.getOrDefault(field, List.of()))));
        joined.values().removeIf(List::isEmpty);
        return joined.isEmpty() ? null : joined;
    }

    private static Map<String, List<Span>> both(Map<String, List<Span>> left, Map<String, List<Span>> right) {
        return Stream.concat(left.entrySet().stream(), right.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, PlainMatcher::concat));
    }

    private static <T> List<T> concat(List<T> left, List<T> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    private List<Token> terms(String word) {
        return analysed.computeIfAbsent(word, this::tokens);
    }

    private List<Token> tokens(String text) {
        try (TokenStream stream = analyzer.tokenStream("", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
            OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
            List<Token> tokens = new ArrayList<>();
            stream.reset();
            for (int position = -1; stream.incrementToken(); ) {
                position += increment.getPositionIncrement();
                tokens.add(new Token(term.toString(), position, offsets.startOffset(), offsets.endOffset()));
            }
            stream.end();
            return tokens;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
