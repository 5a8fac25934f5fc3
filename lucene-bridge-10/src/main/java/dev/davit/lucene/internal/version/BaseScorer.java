package dev.davit.lucene.internal.version;

import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** A scorer. Only Lucene 9 wants its weight. */
public abstract class BaseScorer extends Scorer {
    /** Creates a scorer of a weight. */
    protected BaseScorer(Weight weight) {}
}
