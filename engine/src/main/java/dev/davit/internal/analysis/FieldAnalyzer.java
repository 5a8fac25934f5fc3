package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor;
import dev.davit.analysis.Stage;
import dev.davit.analysis.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The whole way from a field's values to its tokens: extract, make terms, expand. */
public record FieldAnalyzer(Extractor extractor, TermAnalyzer terms, Expansions expansions) {
    /**
     * Returns the tokens to index. Token indexes run on from one value to the next, and starts count as if the values
     * were joined with nothing between them.
     *
     * @param writtenForms receives each word that the stemmer changed, as it was before
     */
    public List<Token> analyze(List<String> values, Consumer<String> writtenForms) {
        if (values.size() == 1 && extractor == PlainExtractor.INSTANCE && terms.leavesNoGaps()) {
            return expansions.expand(terms.tokens(values.get(0), writtenForms)); // No token has to move or go.
        }
        return analyze(values, text -> terms.tokens(text, writtenForms), expansions::expand);
    }

    /** Returns the tokens of a value after each stage that this field uses. */
    public List<Stage> stages(String value) {
        List<Stage> stages = new ArrayList<>();
        if (extractor != PlainExtractor.INSTANCE) {
            stages.add(stage("extract", value, text -> List.of(new Token(text, 0, 0, text.length()))));
        }
        terms.stages().forEach(stage -> stages.add(stage(stage.getKey(), value, stage.getValue())));
        if (!expansions.rules().isEmpty()) {
            stages.add(new Stage("thesaurus", readable(analyze(List.of(value), written -> {}))));
        }
        return stages;
    }

    private Stage stage(String name, String value, Function<String, List<Token>> tokensOf) {
        return new Stage(name, readable(analyze(List.of(value), tokensOf, UnaryOperator.identity())));
    }

    private static List<Token> readable(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.withTerm(token.term().replace(Expansions.JOINER, ' ')))
                .toList();
    }

    private List<Token> analyze(
            List<String> values, Function<String, List<Token>> tokensOf, UnaryOperator<List<Token>> expand) {
        List<Token> field = new ArrayList<>();
        int nextIndex = 0;
        int valueStart = 0;
        for (String value : values) {
            List<Token> tokens = MappedText.tokens(extractor.extract(value), tokensOf, nextIndex, valueStart);
            for (Token token : tokens) {
                nextIndex = Math.max(nextIndex, token.lastIndex() + 1);
            }
            tokens.removeIf(token -> token.term().isEmpty());
            field.addAll(expand.apply(tokens));
            valueStart += value.length();
        }
        return field;
    }
}
