package dev.davit.query;

import dev.davit.error.QueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Builds a search box's query as a union of tiers: the words as typed, then the last as a prefix, then all with typos.
 *
 * <p>A rare word outscores a common one by any factor, so no fixed boosts could keep the tiers in order. Each tier is
 * weighed by how many hits the one above it has, and a tier that adds no hits is left out.
 */
final class BoxRanking {
    /** Covers what lengths, frequencies and boosts can add to a hit of a lower tier. */
    private static final double MARGIN = 1_000;

    /** Within a tier, the weight of a word that is not as it was typed. */
    private static final double INEXACT = 0.1;

    private static final int ONE_TYPO_FROM = 4;
    private static final int TWO_TYPOS_FROM = 8;
    private static final int LONGEST_WITH_TYPOS = 40;
    private static final int CLOSE = 3;

    private final SearchBox box;
    private final QueryParser.Context context;
    private final List<Query> excluded = new ArrayList<>();

    BoxRanking(SearchBox box, QueryParser.Context context) {
        this.box = box;
        this.context = context;
    }

    Query toQuery(List<BoxPart> parts) {
        parts.stream().filter(BoxPart::excluded).map(BoxPart::asTyped).forEach(excluded::add);
        List<BoxPart> wanted = parts.stream().filter(part -> !part.excluded()).toList();
        try {
            Query query = wanted.isEmpty() ? Query.all() : ranked(wanted);
            return parts.isEmpty() || context.drops(query) ? Query.none() : withoutExcluded(query);
        } catch (QueryException e) {
            return Query.none(); // A thesaurus or a tokenizer has made more words of the text than a query may have.
        }
    }

    private Query ranked(List<BoxPart> parts) {
        List<List<Query>> tiers = List.<Function<BoxPart, Query>>of(BoxPart::asTyped, this::begun, this::loose).stream()
                .map(form -> parts.stream().map(form).toList())
                .distinct()
                .toList();
        int documents = tiers.size() > 1 || box.fallback ? context.count(Query.all()) : 0;
        List<Query> union = new ArrayList<>();
        double weight = 1;
        int above = 0;
        for (List<Query> tier : tiers.subList(0, tiers.size() - 1)) {
            int hits = context.count(withoutExcluded(context.join(tier)));
            if (hits > above || documents == 0) {
                union.add(
                        union.isEmpty()
                                ? favouringClose(tier)
                                : context.join(tier).boost(weight));
                weight *= stepDown(hits, documents);
                above = hits;
            }
        }
        List<Query> loosest = tiers.get(tiers.size() - 1);
        if (union.isEmpty()) {
            return box.fallback && documents > 0 ? mostOf(loosest) : favouringClose(loosest);
        }
        union.add(context.join(loosest).boost(weight));
        return Query.anyOf(union);
    }

    /** A word's score falls with the share of documents that lack it. A power of ten keeps the query readable. */
    private static double stepDown(int hits, int documents) {
        return Math.pow(10, Math.rint(Math.log10((documents - hits + 0.5) / (documents + 1) / MARGIN)));
    }

    private Query begun(BoxPart part) {
        return box.prefix && part.unfinished() ? part.asPrefix() : part.asTyped();
    }

    private Query loose(BoxPart part) {
        int typos = typos(part);
        return typos == 0
                ? begun(part)
                : begun(part)
                        .or(part.endingIn(context.withTypos(part.last(), typos)).boost(INEXACT));
    }

    /** Each piece of a word such as "e-mail" gets the same allowance, so the shortest decides. */
    private int typos(BoxPart part) {
        if (!box.typos || part.quoted() || part.last().length() > LONGEST_WITH_TYPOS) {
            return 0;
        }
        int length = context.words(part.last()).stream()
                .mapToInt(piece -> piece.codePointCount(0, piece.length()))
                .min()
                .orElse(0);
        return length >= TWO_TYPOS_FROM ? 2 : length >= ONE_TYPO_FROM ? 1 : 0;
    }

    private Query favouringClose(List<Query> words) {
        return favouringClose(context.join(words), words);
    }

    private Query favouringClose(Query query, List<Query> words) {
        List<Query> pairs = new ArrayList<>();
        for (int i = 1; box.closeness && i < words.size(); i++) {
            pairs.add(words.get(i - 1).near(words.get(i), CLOSE));
        }
        Query bonus = Query.atLeast(0, pairs);
        try {
            return pairs.isEmpty() || context.drops(bonus) ? query : query.and(bonus);
        } catch (QueryException e) {
            return query; // Some field has no positions.
        }
    }

    /** Needs as many of the words as some document has, which is found by halving. */
    private Query mostOf(List<Query> words) {
        int most = 1;
        for (int tooMany = words.size() + 1, next = words.size(); next > most; next = (most + tooMany) / 2) {
            if (context.count(withoutExcluded(Clauses.atLeast(next, words))) > 0) {
                most = next;
            } else {
                tooMany = next;
            }
        }
        return favouringClose(Clauses.atLeast(most, words), words);
    }

    private Query withoutExcluded(Query query) {
        Clauses clauses = new Clauses();
        clauses.must.add(query);
        clauses.mustNot.addAll(excluded);
        return clauses.toQuery();
    }
}
