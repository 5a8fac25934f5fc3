package dev.davit.internal.analysis;

import dev.davit.analysis.Token;
import dev.davit.analysis.TokenFilter;
import dev.davit.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Holds a user's filter to its contract, and keeps the gap that it leaves by dropping the last token. */
record CheckedFilter(String name, TokenFilter filter) implements TokenFilter {
    @Override
    public List<Token> apply(List<Token> tokens) {
        if (tokens.isEmpty()) {
            return tokens;
        }
        List<Token> filtered = new ArrayList<>(filter.apply(Collections.unmodifiableList(tokens)));
        int limit = tokens.stream().mapToInt(Token::end).max().orElseThrow();
        int index = -1;
        int start = 0;
        int end = 0;
        for (Token token : filtered) {
            if (token.index() < index || token.start() < start || token.end() > limit) {
                throw new IllegalStateException("the filter " + Names.quote(name) + " gave the token "
                        + Names.quote(token.term()) + ", which is out of order or ends after all that it was given");
            }
            index = token.index();
            start = token.start();
            end = Math.max(end, token.end());
        }
        Token last = tokens.get(tokens.size() - 1);
        if (last.index() > index && last.start() >= end) {
            filtered.add(last.withTerm(""));
        }
        return filtered;
    }
}
