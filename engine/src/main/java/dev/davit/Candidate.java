package dev.davit;

/**
 * A document on its way to becoming a {@link Hit}.
 *
 * @param origin the search that found it, and can tell where it matched
 * @param factor the part of the score that comes from the boosts of this search alone
 */
record Candidate<K>(IndexSearch<K> origin, StoredDocument<K> document, double score, double factor) {
    Candidate<K> times(double boost) {
        return boost == 1 ? this : new Candidate<>(origin, document, score * boost, factor * boost);
    }

    Candidate<K> withScore(double total) {
        return new Candidate<>(origin, document, total, factor);
    }
}
