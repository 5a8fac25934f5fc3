package dev.davit.lucene.analysis;

import dev.davit.internal.analysis.XmlExtractor;
import dev.davit.lucene.internal.chain.ExtractorCharFilter;
import java.io.Reader;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;

/**
 * Davit's {@code xml} extractor, under the name {@value #NAME}. It has no arguments. As the first char filter of a chain
 * it stands aside for the queries of a {@code DavitQueryParser}.
 */
public final class DavitXmlCharFilterFactory extends CharFilterFactory {
    /** The name under which Lucene finds this factory. */
    public static final String NAME = "davitXml";

    /** Exists for the service loader only, and throws. */
    public DavitXmlCharFilterFactory() {
        throw defaultCtorException();
    }

    /** Throws {@link IllegalArgumentException} for an unknown argument. */
    public DavitXmlCharFilterFactory(Map<String, String> args) {
        super(args);
        if (!args.isEmpty()) {
            throw new IllegalArgumentException("Unknown parameters: " + args);
        }
    }

    @Override
    public Reader create(Reader input) {
        return ExtractorCharFilter.wrap(input, new XmlExtractor());
    }
}
