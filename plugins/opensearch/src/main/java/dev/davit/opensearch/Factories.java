package dev.davit.opensearch;

import dev.davit.lucene.analysis.DavitTokenizerFactory;
import dev.davit.lucene.analysis.DavitXmlCharFilterFactory;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;

/** The bridge's analysis factories as OpenSearch's. */
final class Factories {
    private static final Pattern SNAKE_CASE = Pattern.compile("_([a-z])");

    private Factories() {}

    static TokenizerFactory tokenizer(String name, Settings settings) {
        DavitTokenizerFactory factory = new DavitTokenizerFactory(arguments(settings));
        return TokenizerFactory.newFactory(name, factory::create);
    }

    static CharFilterFactory xml(String name, Settings settings) {
        DavitXmlCharFilterFactory factory = new DavitXmlCharFilterFactory(arguments(settings));
        return new CharFilterFactory() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Reader create(Reader input) {
                return factory.create(input);
            }
        };
    }

    /** Returns what the user set, under Lucene's spelling: {@code split_on} as {@code splitOn}. */
    static Map<String, String> arguments(Settings settings) {
        Map<String, String> arguments = new HashMap<>();
        for (String key : settings.keySet()) {
            if (!key.equals("type") && !key.startsWith("index.")) { // OpenSearch adds the index's own settings.
                arguments.put(
                        SNAKE_CASE.matcher(key).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT)),
                        settings.get(key));
            }
        }
        return arguments;
    }
}
