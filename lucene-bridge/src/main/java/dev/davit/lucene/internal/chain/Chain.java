package dev.davit.lucene.internal.chain;

import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.TermAnalyzer;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/** The state behind a {@link ChainAttribute}. */
final class Chain extends AttributeImpl implements ChainAttribute {
    /** What the chain's tokenizer does, if that is Davit's. */
    @Nullable
    TermAnalyzer terms;

    /** The rules of the chain's thesaurus filters. */
    final List<Expansions> thesauri = new ArrayList<>();

    /** Set while the text is a query's, which a thesaurus must leave alone. */
    boolean readsQuery;

    /** Returns a stream's state, after adding it if need be. An instance is added, so that nothing needs reflection. */
    static Chain of(AttributeSource stream) {
        if (!stream.hasAttribute(ChainAttribute.class)) {
            stream.addAttributeImpl(new Chain());
        }
        return stream.getAttribute(ChainAttribute.class).chain();
    }

    /** Returns the state of a stream that has one of Davit's links, and otherwise one that says nothing. */
    static Chain peek(AttributeSource stream) {
        return stream.hasAttribute(ChainAttribute.class) ? of(stream) : new Chain();
    }

    @Override
    public Chain chain() {
        return this;
    }

    @Override
    public void clear() {
        // Nothing here changes from one token to the next.
    }

    @Override
    public void copyTo(AttributeImpl target) {
        // Nor is anything part of a token's state.
    }

    @Override
    public void reflectWith(AttributeReflector reflector) {
        // Nor worth showing beside each token.
    }
}
