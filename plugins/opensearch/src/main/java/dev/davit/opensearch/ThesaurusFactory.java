package dev.davit.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.analysis.Thesaurus;
import dev.davit.error.SchemaException;
import dev.davit.lucene.analysis.DavitThesaurusFilterFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.CustomAnalyzer;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;

/** Davit's thesaurus as a token filter. Its entries are analysed by the tokenizer and the filters that stand before it. */
final class ThesaurusFactory implements TokenFilterFactory {
    private static final String RULES = "synonyms";
    private static final String FILE = "synonyms_path";

    private final String name;
    private final Thesaurus thesaurus;
    private final DavitThesaurusFilterFactory filters;

    private ThesaurusFactory(String name, Thesaurus thesaurus, @Nullable Analyzer entryAnalyzer) {
        this.name = name;
        this.thesaurus = thesaurus;
        this.filters = new DavitThesaurusFilterFactory(thesaurus, entryAnalyzer);
    }

    /** Reads the rules, or throws {@link IllegalArgumentException}. */
    static ThesaurusFactory of(String name, Settings settings, Environment environment) {
        Set<String> given = Factories.arguments(settings).keySet();
        if (given.isEmpty() || !Set.of(RULES, "synonymsPath").containsAll(given)) {
            throw new IllegalArgumentException(
                    "the filter [" + name + "] takes [" + RULES + "] or [" + FILE + "], and has " + given);
        }
        Thesaurus.Builder rules = Thesaurus.builder();
        String file = settings.get(FILE);
        try {
            String lines = String.join("\n", settings.getAsList(RULES, List.of(), false));
            rules.solrSynonyms(new ByteArrayInputStream(lines.getBytes(UTF_8)), RULES);
            if (file != null) {
                try (InputStream in = Files.newInputStream(underConfig(file, environment))) {
                    rules.solrSynonyms(in, file);
                }
            }
        } catch (SchemaException e) {
            throw new IllegalArgumentException(e.getMessage());
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read [" + file + "] in the config folder");
        }
        return new ThesaurusFactory(name, rules.build(), null);
    }

    private static Path underConfig(String file, Environment environment) {
        Path config = environment.configFile().toAbsolutePath().normalize();
        Path path = config.resolve(file).normalize();
        if (!path.startsWith(config)) {
            throw new IllegalArgumentException("[" + FILE + "] must be inside the config folder");
        }
        return path;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public TokenStream create(TokenStream input) {
        return filters.create(input);
    }

    @Override
    public TokenFilterFactory getChainAwareTokenFilterFactory(
            TokenizerFactory tokenizer,
            List<CharFilterFactory> charFilters,
            List<TokenFilterFactory> earlier,
            Function<String, TokenFilterFactory> allFilters) {
        Analyzer entryAnalyzer = new CustomAnalyzer(
                tokenizer,
                charFilters.toArray(CharFilterFactory[]::new),
                earlier.stream().map(TokenFilterFactory::getSynonymFilter).toArray(TokenFilterFactory[]::new));
        return new ThesaurusFactory(name, thesaurus, entryAnalyzer);
    }

    /** A later synonym filter analyses its entries without this one. */
    @Override
    public TokenFilterFactory getSynonymFilter() {
        return IDENTITY_FILTER;
    }
}
