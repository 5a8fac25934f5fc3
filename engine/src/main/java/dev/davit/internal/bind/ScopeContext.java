package dev.davit.internal.bind;

import dev.davit.analysis.Token;
import dev.davit.internal.Limits;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.query.Operator;
import dev.davit.query.QueryParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a parser may ask, answered from a scope.
 *
 * @param analyzer the default one, which cuts the text of the simple syntax
 */
public record ScopeContext(Scope scope, TermAnalyzer analyzer, boolean assumeFuzzy) implements QueryParser.Context {
    @Override
    public Operator defaultOperator() {
        return scope.defaultOperator();
    }

    @Override
    public void requireField(String name, int position) {
        scope.field(name, position);
    }

    @Override
    public List<String> words(String text) {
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
            distinct.putIfAbsent(
                    tokens.subList(from, to).stream().map(Token::term).toList(),
                    text.substring(tokens.get(from).start(), end));
        }
        return List.copyOf(distinct.values());
    }
}
