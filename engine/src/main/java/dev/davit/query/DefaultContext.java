package dev.davit.query;

import java.util.List;
import java.util.regex.Pattern;

/** The settings for parsing with no index at hand. */
final class DefaultContext implements QueryParser.Context {
    @Override
    public Operator defaultOperator() {
        return Operator.AND;
    }

    @Override
    public boolean assumeFuzzy() {
        return false;
    }

    @Override
    public void requireField(String name, int position) {
        // Any name may turn out to be known to the index that runs the query.
    }

    @Override
    public List<String> words(String text) {
        return Pattern.compile("\\s+")
                .splitAsStream(text.strip())
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
