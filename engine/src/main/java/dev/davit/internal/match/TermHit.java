package dev.davit.internal.match;

/**
 * One term in one field of one document.
 *
 * @param field the field's stored name
 * @param term the indexed term
 * @param documentFrequency the n of the score
 * @param boost the product of the fuzzy weight, the query boost and the field boost
 * @param length the field's count of tokens
 * @param lastIndex the field's last token index
 * @param score with that boost, but without the document's
 * @param spans the occurrences
 */
public record TermHit(
        String field,
        String term,
        long documentFrequency,
        double boost,
        int length,
        int lastIndex,
        double score,
        Spans spans) {}
