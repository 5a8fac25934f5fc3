package dev.davit.internal.analysis;

import dev.davit.analysis.Phonetic;
import dev.davit.analysis.TokenizerOptions;
import dev.davit.error.SchemaException;
import dev.davit.internal.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The JSON form of {@link TokenizerOptions}, as a schema holds it. */
public final class TokenizerJson {
    /** One member: how it changes the options, and its value in them. */
    private record Member(
            String name,
            BiFunction<TokenizerOptions, JsonValue, TokenizerOptions> read,
            Function<TokenizerOptions, Object> value) {}

    private static final List<Member> MEMBERS = List.of(
            text("custom", TokenizerOptions::custom, TokenizerOptions::custom),
            flag("caseInsensitive", TokenizerOptions::caseInsensitive, TokenizerOptions::caseInsensitive),
            flag("accentInsensitive", TokenizerOptions::accentInsensitive, TokenizerOptions::accentInsensitive),
            flag("splitOnPunctuation", TokenizerOptions::splitOnPunctuation, TokenizerOptions::splitOnPunctuation),
            text("splitOn", TokenizerOptions::splitOn, TokenizerOptions::splitOn),
            text("ignore", TokenizerOptions::ignore, TokenizerOptions::ignore),
            flag("keyword", TokenizerOptions::keyword, TokenizerOptions::keyword),
            new Member("replace", TokenizerJson::replace, TokenizerOptions::replacements),
            new Member("filters", (options, json) -> options.filters(json.texts()), TokenizerOptions::filters),
            text("stopList", TokenizerOptions::stopList, TokenizerOptions::stopList),
            new Member("stopWords", TokenizerJson::stopWords, TokenizerOptions::stopWords),
            new Member(
                    "phonetic",
                    TokenizerJson::phonetic,
                    options -> options.phonetic().name().toLowerCase(Locale.ROOT)),
            text("stemming", TokenizerOptions::stemming, TokenizerOptions::stemmer));

    private TokenizerJson() {}

    /** Reads options, or throws {@link IllegalArgumentException} naming the member at fault. */
    public static TokenizerOptions read(JsonValue json) {
        Map<String, JsonValue> given = json.only(
                        MEMBERS.stream().map(Member::name).toArray(String[]::new))
                .members();
        TokenizerOptions options = TokenizerOptions.defaults();
        for (Member member : MEMBERS) {
            JsonValue value = given.get(member.name);
            if (value != null) {
                try {
                    options = member.read.apply(options, value);
                } catch (SchemaException e) {
                    throw value.fault(String.valueOf(e.getMessage()));
                }
            }
        }
        return options;
    }

    /** Returns the members that are not at their defaults. */
    public static Map<String, Object> write(TokenizerOptions options) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (Member member : MEMBERS) {
            Object value = member.value.apply(options);
            if (!value.equals(member.value.apply(TokenizerOptions.defaults()))) {
                tree.put(member.name, value instanceof Optional<?> optional ? optional.orElseThrow() : value);
            }
        }
        return tree;
    }

    private static TokenizerOptions replace(TokenizerOptions options, JsonValue json) {
        Map<String, String> replacements = new LinkedHashMap<>();
        json.members().forEach((text, replacement) -> replacements.put(text, replacement.text()));
        return options.replace(replacements);
    }

    private static TokenizerOptions stopWords(TokenizerOptions options, JsonValue json) {
        if (json.value() instanceof String) {
            throw json.fault("expected an array of words; a language's name goes in 'stopList'");
        }
        return options.stopWords(json.texts());
    }

    private static TokenizerOptions phonetic(TokenizerOptions options, JsonValue json) {
        return options.phonetic(
                Phonetic.valueOf(json.oneOf("off", "close", "loose").toUpperCase(Locale.ROOT)));
    }

    private static Member flag(
            String name,
            BiFunction<TokenizerOptions, Boolean, TokenizerOptions> set,
            Function<TokenizerOptions, Object> get) {
        return new Member(name, (options, json) -> set.apply(options, json.flag()), get);
    }

    private static Member text(
            String name,
            BiFunction<TokenizerOptions, String, TokenizerOptions> set,
            Function<TokenizerOptions, Object> get) {
        return new Member(name, (options, json) -> set.apply(options, json.text()), get);
    }
}
