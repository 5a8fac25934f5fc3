package dev.davit.lucene.internal.query;

import dev.davit.internal.match.Target;
import java.io.IOException;
import java.util.List;

/** The terms of one reader. */
public interface Lexicon {
    /**
     * Returns each term and field that a target matches, in an order that does not vary.
     *
     * @param budget is charged for each, and is checked now and then in between
     */
    List<FieldTerm> find(Target target, Budget budget) throws IOException;
}
