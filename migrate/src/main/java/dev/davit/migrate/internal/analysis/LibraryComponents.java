package dev.davit.migrate.internal.analysis;

import dev.davit.internal.catalog.ComponentProvider;
import dev.davit.internal.catalog.Components;
import java.util.List;

/** Lets a migrated index open with no configuration. The names are in stored schemas, so each is for good. */
public final class LibraryComponents implements ComponentProvider {
    /** The stemmer of lunr and elasticlunr. Their tokenizers are named by {@link LunrTokenizer#name}. */
    public static final String LUNR_STEMMER = "lunr";

    /** MiniSearch's tokenizer. */
    public static final String MINISEARCH = "minisearch";

    /** FlexSearch's default encoder. */
    public static final String FLEXSEARCH = "flexsearch";

    /** The tokenizer of a field that is kept but not searched. */
    public static final String STORED_ONLY = "stored-only";

    /** For the service loader. */
    public LibraryComponents() {}

    @Override
    public void define(Components components) {
        components.stemmers.define(LUNR_STEMMER, new LunrStemmer());
        LunrTokenizer.ALL.forEach((name, tokenizer) -> components.tokenizers.define(name, tokenizer));
        components.tokenizers.define(MINISEARCH, new MiniSearchTokenizer());
        components.tokenizers.define(FLEXSEARCH, new FlexSearchTokenizer());
        components.tokenizers.define(STORED_ONLY, text -> List.of());
    }
}
