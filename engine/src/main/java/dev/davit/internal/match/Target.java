package dev.davit.internal.match;

import java.util.Collection;
import java.util.List;

/** What one word of a query looks for in one group of fields. */
public record Target(FieldGroup fields, TermPattern pattern) {
    /** Tells whether the pattern must also be tried on the words as they were written before stemming. */
    public boolean seesWrittenForms() {
        return fields.seesWrittenForms() && fields.analyzer().stemmer() != null && pattern instanceof WildcardPattern;
    }

    /** Given the written forms that match, returns their stems that the pattern would not find by itself. */
    public List<String> furtherTerms(Collection<String> writtenForms) {
        return writtenForms.stream()
                .map(fields.analyzer()::stem)
                .distinct()
                .filter(stem -> pattern.weight(stem) == 0)
                .sorted()
                .toList();
    }
}
