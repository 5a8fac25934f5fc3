package dev.davit.lucene.analysis;

import dev.davit.analysis.Thesaurus;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.TermAnalyzer;
import dev.davit.lucene.internal.chain.ChainTokenizer;
import dev.davit.lucene.internal.chain.ThesaurusFilter;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * Davit's thesaurus at index time, under the name {@value #NAME}. It stands aside for the queries of a {@code
 * DavitQueryParser}; leave it out of the analyzer that other parsers use.
 *
 * <p>The argument {@code synonyms} names files, with commas between them, as {@link Thesaurus.Builder#solrSynonyms}
 * reads them. Entries must be analysed as the tokens before this filter are. Directly after Davit's tokenizer that needs
 * no setting; elsewhere {@code analyzer} names the class of an analyzer that does so.
 */
public final class DavitThesaurusFilterFactory extends TokenFilterFactory implements ResourceLoaderAware {
    /** The name under which Lucene finds this factory. */
    public static final String NAME = "davitThesaurus";

    private final List<String> files;
    private final @Nullable String analyzerClass;
    private Thesaurus thesaurus = Thesaurus.empty();
    private @Nullable Analyzer entryAnalyzer;

    /** A server may put one factory into several chains. */
    private final Map<TermAnalyzer, Expansions> analysed = new ConcurrentHashMap<>();

    /** Exists for the service loader only, and throws. */
    public DavitThesaurusFilterFactory() {
        throw defaultCtorException();
    }

    /** Takes its arguments out of the map, and throws {@link IllegalArgumentException} for a missing or unknown one. */
    public DavitThesaurusFilterFactory(Map<String, String> args) {
        super(args);
        files = splitFileNames(require(args, "synonyms"));
        analyzerClass = get(args, "analyzer");
        if (!args.isEmpty()) {
            throw new IllegalArgumentException("Unknown parameters: " + args);
        }
    }

    /**
     * Creates the factory of a thesaurus that is at hand.
     *
     * @param entryAnalyzer analyses text as the links before this filter do; null directly after Davit's tokenizer
     */
    public DavitThesaurusFilterFactory(Thesaurus thesaurus, @Nullable Analyzer entryAnalyzer) {
        super(new HashMap<>());
        this.files = List.of();
        this.analyzerClass = null;
        this.thesaurus = thesaurus;
        this.entryAnalyzer = entryAnalyzer;
    }

    @Override
    public void inform(ResourceLoader loader) throws IOException {
        if (files.isEmpty()) {
            return;
        }
        Thesaurus.Builder rules = Thesaurus.builder();
        for (String file : files) {
            try (InputStream in = loader.openResource(file.strip())) {
                rules.solrSynonyms(in, file.strip());
            }
        }
        thesaurus = rules.build();
        entryAnalyzer = analyzerClass == null ? null : loader.newInstance(analyzerClass, Analyzer.class);
        analysed.clear();
    }

    @Override
    public TokenStream create(TokenStream input) {
        TermAnalyzer terms = entryAnalyzer != null
                ? new TermAnalyzer(new ChainTokenizer(entryAnalyzer, "", true), null)
                : ThesaurusFilter.tokenizerOf(input);
        if (terms == null) {
            throw new IllegalArgumentException(NAME + " must follow the tokenizer " + DavitTokenizerFactory.NAME
                    + ", or be given an analyzer for its entries");
        }
        return new ThesaurusFilter(input, analysed.computeIfAbsent(terms, it -> new Expansions(thesaurus, it)));
    }
}
