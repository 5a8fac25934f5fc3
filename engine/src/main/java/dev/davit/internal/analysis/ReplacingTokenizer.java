package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor.Fragment;
import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import dev.davit.analysis.TokenizerOptions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes replacements in a text before another tokenizer sees it, and locates the tokens in the original. */
final class ReplacingTokenizer implements Tokenizer {
    private final Tokenizer inner;
    private final boolean ignoresCase;

    /** Each list has the longest text first. */
    private final Map<Integer, List<Rule>> rulesByFirstCharacter = new HashMap<>();

    private record Rule(String text, String replacement) {}

    private ReplacingTokenizer(Tokenizer inner, TokenizerOptions options) {
        this.inner = inner;
        this.ignoresCase = options.caseInsensitive();
        options.replacements().forEach((text, replacement) -> {
            for (String spelling : List.of(
                    text,
                    Normalizer.normalize(text, Normalizer.Form.NFC),
                    Normalizer.normalize(text, Normalizer.Form.NFD))) {
                rulesByFirstCharacter
                        .computeIfAbsent(key(spelling, 0), unused -> new ArrayList<>())
                        .add(new Rule(spelling, replacement));
            }
        });
        rulesByFirstCharacter.values().forEach(rules -> rules.sort(Comparator.comparingInt(it -> -it.text.length())));
    }

    /** Returns the tokenizer itself if the options have no replacements. */
    static Tokenizer around(Tokenizer inner, TokenizerOptions options) {
        return options.replacements().isEmpty() ? inner : new ReplacingTokenizer(inner, options);
    }

    Tokenizer inner() {
        return inner;
    }

    String replace(String text) {
        return fragments(text).stream().map(Fragment::text).collect(Collectors.joining());
    }

    @Override
    public List<Token> tokenize(String text) {
        return MappedText.tokens(fragments(text), inner::tokenize, 0, 0);
    }

    @Override
    public String normalize(String text) {
        return inner.normalize(replace(text));
    }

    private List<Fragment> fragments(String text) {
        List<Fragment> fragments = new ArrayList<>();
        int copied = 0;
        for (int at = 0; at < text.length(); ) {
            Rule rule = ruleAt(text, at);
            if (rule == null) {
                at += Character.charCount(text.codePointAt(at));
                continue;
            }
            fragments.add(new Fragment(text.substring(copied, at), copied, at - copied, true));
            fragments.add(new Fragment(rule.replacement, at, rule.text.length(), true));
            at += rule.text.length();
            copied = at;
        }
        fragments.add(new Fragment(text.substring(copied), copied, text.length() - copied, true));
        return fragments;
    }

    private @Nullable Rule ruleAt(String text, int at) {
        for (Rule rule : rulesByFirstCharacter.getOrDefault(key(text, at), List.of())) {
            if (text.regionMatches(ignoresCase, at, rule.text, 0, rule.text.length())) {
                return rule;
            }
        }
        return null;
    }

    /** Folds in both directions, as {@link String#regionMatches} does. */
    private static int key(String text, int at) {
        return Character.toLowerCase(Character.toUpperCase(text.codePointAt(at)));
    }
}
