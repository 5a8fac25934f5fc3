package dev.davit.internal.bind;

import dev.davit.analysis.Token;
import dev.davit.internal.Limits;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.TermPattern;
import dev.davit.query.Operator;
import dev.davit.query.Query;
import dev.davit.query.QueryParser;
import dev.davit.schema.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * What a parser may ask, answered from a scope.
 *
 * @param analyzer the default one, which cuts the text of the simple syntax
 * @param counter gives the number of hits of an analysed query
 * @param dictionary gives the terms and written forms that a pattern matches
 */
public record ScopeContext(
        Scope scope,
        TermAnalyzer analyzer,
        boolean assumeFuzzy,
        ToIntFunction<Node> counter,
        Function<TermPattern, Set<String>> dictionary)
        implements QueryParser.Context {
    /** Creates a context with no documents at hand. */
    public ScopeContext(Scope scope, TermAnalyzer analyzer, boolean assumeFuzzy) {
        this(scope, analyzer, assumeFuzzy, node -> 0, pattern -> Set.of());
    }

    @Override
    public Operator defaultOperator() {
        return scope.defaultOperator();
    }

    @Override
    public void requireField(String name, int position) {
        scope.field(name, position);
    }

    @Override
    public List<String> fields() {
        return scope.everyField().stream()
                .flatMap(group -> group.boosts().keySet().stream())
                .toList();
    }

    @Override
    public boolean drops(Query query) {
        // Bound alone, a dropped query could not be told from one that matches nothing.
        return !(Binder.bind(Query.all().and(query), scope) instanceof Node.And);
    }

    @Override
    public int count(Query query) {
        return counter.applyAsInt(Binder.bind(query, scope));
    }

    @Override
    public Query withTypos(String word, int typos) {
        List<Query> written = WrittenNeighbours.of(word, typos, scope, dictionary);
        return written.isEmpty() ? QueryParser.Context.super.withTypos(word, typos) : Query.anyOf(written);
    }

    @Override
    public boolean hasValue(String name) {
        DeclaredValues.Value value = scope.values().find(name);
        return value != null && value.type() != ValueType.STRING;
    }

    @Override
    public void requireFilter(Query filter, int position) {
        FilterBinder.bind(filter, scope.values(), position);
    }

    @Override
    public List<String> words(String text) {
        return words(text, analyzer);
    }

    @Override
    public List<String> words(String text, String field) {
        return words(text, scope.field(field, 0).analyzer());
    }

    private static List<String> words(String text, TermAnalyzer analyzer) {
        Limits.checkQueryLength(text);
        List<Token> tokens = analyzer.tokens(text).stream()
                .filter(token -> token.length() > 0)
                .toList();
        Map<List<String>, String> distinct = new LinkedHashMap<>();
        for (int from = 0, to = 0; from < tokens.size(); from = to) {
            // Tokens that touch or overlap came from one word, and stay one.
            int end = tokens.get(from).end();
            for (to = from + 1; to < tokens.size() && tokens.get(to).start() <= end; to++) {
                end = Math.max(end, tokens.get(to).end());
            }
            String word = text.substring(tokens.get(from).start(), end);
            // Stop words stay apart, because another field may index them.
            distinct.putIfAbsent(
                    tokens.subList(from, to).stream()
                            .map(token -> token.term().isEmpty() ? word : token.term())
                            .toList(),
                    word);
        }
        return List.copyOf(distinct.values());
    }
}
