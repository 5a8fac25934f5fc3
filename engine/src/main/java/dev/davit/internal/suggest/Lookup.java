package dev.davit.internal.suggest;

import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Search;
import dev.davit.internal.backend.View;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.match.DocumentMatch;
import dev.davit.internal.match.Node;
import dev.davit.query.QueryParser;
import dev.davit.query.SearchBox;
import java.util.Map;
import java.util.TreeMap;

/** The searches that one call for suggestions makes, under one deadline. */
public record Lookup(View view, Catalog catalog, Deadline deadline) {
    /** As far as a search box reads. */
    static final int LONGEST_TEXT = 1_000;

    private static final SearchBox AS_TYPED =
            SearchBox.standard().withPrefix(false).withTypos(false).withCloseness(false);

    QueryParser.Context context() {
        return catalog.context(
                node -> view.search(node, catalog.schema()).count(deadline),
                pattern -> view.vocabulary().words(pattern, deadline));
    }

    /** Counts the documents that have the very words of a search box's text. */
    int hits(String text) {
        return context().count(AS_TYPED.parse(text, context()));
    }

    /** Returns the query for a search box's text whose last word is only begun. */
    Node begun(String text) {
        return catalog.bind(AS_TYPED.withPrefix(true).parse(text, context()));
    }

    /** Returns what matched in the best hits, by document number. */
    Map<Integer, DocumentMatch> sample(Node query, int size) {
        Search search = view.search(query, catalog.schema());
        int[] documents = search.page(0, size, deadline).stream()
                .mapToInt(Search.Ranked::document)
                .sorted()
                .toArray();
        Map<Integer, DocumentMatch> matches = new TreeMap<>();
        search.describe(documents, deadline).forEach((document, found) -> matches.put(document, found.match()));
        return matches;
    }
}
