package dev.davit.internal.plan;

import dev.davit.internal.match.Node;
import dev.davit.internal.match.Target;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What a plan needs from an index. */
public interface PlanSource {
    /** Returns the live documents that match a part of the query, among the given ones if any are given. */
    BitSet matching(Node part, @Nullable BitSet within);

    /** Returns the fraction of all documents that hold a term of this target. */
    double share(Target target, String term);
}
