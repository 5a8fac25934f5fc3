package dev.davit.internal.catalog;

import dev.davit.analysis.Extractor;
import dev.davit.analysis.Extractors;
import dev.davit.analysis.Stemmer;
import dev.davit.analysis.TokenFilter;
import dev.davit.analysis.Tokenizer;
import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.EnglishStemmer;
import dev.davit.internal.analysis.HtmlExtractor;
import dev.davit.internal.analysis.PlainExtractor;
import dev.davit.internal.analysis.StopWords;
import dev.davit.internal.analysis.XmlExtractor;
import dev.davit.query.QueryParser;
import dev.davit.query.SearchBox;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The code behind the names in a schema. Filled while an index is being built, and then only read. */
public final class Components {
    private static final String NEEDS_LANGUAGES = "it needs the module davit-languages";

    private static final List<ComponentProvider> PROVIDERS =
            ServiceLoader.load(ComponentProvider.class, ComponentProvider.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    /** The tokenizers that can replace the built-in one. */
    public final Registry<Tokenizer> tokenizers = new Registry<>("tokenizer", custom("Tokenizer"));

    /** The stemmers. */
    public final Registry<Stemmer> stemmers =
            new Registry<>("stemmer", "if it is a language, " + NEEDS_LANGUAGES + "; " + custom("Stemmer"));

    /** The filters. */
    public final Registry<TokenFilter> filters = new Registry<>("filter", custom("Filter"));

    /** The stop words of each language. */
    public final Registry<Supplier<List<String>>> stopLists =
            new Registry<>("stop list", "if it is a language, " + NEEDS_LANGUAGES);

    /** For each phonetic level, by its name in lower case, what gives a word's code. */
    public final Registry<UnaryOperator<String>> phoneticCodes = new Registry<>("phonetic level", NEEDS_LANGUAGES);

    /** The extractors. */
    public final Registry<Extractor> extractors = new Registry<>("extractor", custom("Extractor"));

    /** The query parsers. */
    public final Registry<QueryParser> syntaxes = new Registry<>("syntax", custom("Syntax"));

    private Components() {}

    /** Returns the built-in components and those of the modules that are present. */
    public static Components standard() {
        Components components = new Components();
        components.stemmers.define(EnglishStemmer.NAME, new EnglishStemmer());
        components.stopLists.define(EnglishStemmer.NAME, () -> StopWords.ENGLISH);
        components.extractors.define(Extractors.HTML, new HtmlExtractor());
        components.extractors.define(Extractors.PLAIN, PlainExtractor.INSTANCE);
        components.extractors.define(Extractors.XML, new XmlExtractor());
        components.syntaxes.define("davit", QueryParser.DAVIT);
        components.syntaxes.define("simple", QueryParser.SIMPLE);
        components.syntaxes.define("box", SearchBox.standard());
        components.syntaxes.define("box-relaxed", SearchBox.standard().withFallback(true));
        components.syntaxes.define("lucene", QueryParser.LUCENE);
        components.syntaxes.define("lucene-and", QueryParser.LUCENE_AND);
        components.syntaxes.define("lunr", QueryParser.LUNR);
        components.syntaxes.define("minisearch", QueryParser.MINISEARCH);
        components.syntaxes.define("json", QueryParser.JSON);
        PROVIDERS.forEach(provider -> provider.define(components));
        return components;
    }

    private static String custom(String kind) {
        return "if it is custom code, pass it to IndexBuilder.define" + kind;
    }

    /** One kind of component, by name. */
    public static final class Registry<T> {
        private final String kind;
        private final String remedy;
        private final Map<String, T> byName = new ConcurrentSkipListMap<>();

        private Registry(String kind, String remedy) {
            this.kind = kind;
            this.remedy = remedy;
        }

        /** Defines a name. A later definition wins, so a program's own names survive new built-in ones. */
        public void define(String name, T component) {
            byName.put(name, component);
        }

        /** Returns a component, or throws {@link SchemaException}. */
        public T get(String name) {
            T component = byName.get(name);
            if (component == null) {
                throw new SchemaException("the " + kind + " " + Names.quote(name) + " is not available"
                        + (byName.isEmpty() ? "" : " (known: " + String.join(", ", byName.keySet()) + ")")
                        + "; " + remedy);
            }
            return component;
        }
    }
}
