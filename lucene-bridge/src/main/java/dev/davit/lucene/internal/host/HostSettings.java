package dev.davit.lucene.internal.host;

import dev.davit.analysis.Thesaurus;
import dev.davit.internal.match.Node;
import dev.davit.internal.match.WildcardPattern;
import dev.davit.query.Operator;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * All that gives a query its meaning on a host's index. Two queries with equal settings and trees are equal.
 *
 * @param searched where a word with no field restriction looks
 * @param nameable the further fields that a restriction may name
 * @param analyzeAs the field whose analysis every word without a restriction gets, if there is one
 * @param writtenForms the field with the words as they were before stemming, if there is one
 * @param maxTermsPerWord the most terms that one wildcard or fuzzy word may match in one field
 * @param maxTerms the most terms that a whole query may match
 */
public record HostSettings(
        Analyzer analyzer,
        FieldSelection searched,
        FieldSelection nameable,
        Operator defaultOperator,
        Thesaurus thesaurus,
        @Nullable String analyzeAs,
        @Nullable String writtenForms,
        int maxTermsPerWord,
        int maxTerms) {
    /** Tells whether a part of a query has a wildcard that also looks at the words as they were written. */
    boolean seesWrittenForms(Node part) {
        return writtenForms != null
                && part.words().stream()
                        .flatMap(word -> word.targets().stream())
                        .anyMatch(target -> target.pattern() instanceof WildcardPattern);
    }
}
