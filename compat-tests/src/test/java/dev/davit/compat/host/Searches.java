package dev.davit.compat.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;

/** Reads answers from a host's searcher, whose documents have a number as their stored and indexed {@code id}. */
final class Searches {
    private Searches() {}

    /** Returns the score of every hit, by id. */
    static Map<Integer, Float> scores(IndexSearcher searcher, Query query) throws IOException {
        Map<Integer, Float> scores = new TreeMap<>();
        for (ScoreDoc hit : searcher.search(query, Integer.MAX_VALUE).scoreDocs) {
            scores.put(id(searcher, hit.doc), hit.score);
        }
        return scores;
    }

    static List<Integer> ids(IndexSearcher searcher, Query query) throws IOException {
        return List.copyOf(scores(searcher, query).keySet());
    }

    static int id(IndexSearcher searcher, int doc) throws IOException {
        return Integer.parseInt(searcher.storedFields().document(doc).get("id"));
    }

    /** Returns, by field, the distinct positions that {@code Weight.matches} reports in a hit. */
    static Map<String, List<Integer>> positions(IndexSearcher searcher, Query query, int id) throws IOException {
        int doc = searcher.search(new TermQuery(new Term("id", String.valueOf(id))), 1).scoreDocs[0].doc;
        List<LeafReaderContext> segments = searcher.getIndexReader().leaves();
        LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
        Matches matches = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1)
                .matches(segment, doc - segment.docBase);
        Map<String, List<Integer>> byField = new TreeMap<>();
        for (String field : matches) {
            List<Integer> positions = new ArrayList<>();
            for (MatchesIterator each = matches.getMatches(field); each != null && each.next(); ) {
                positions.add(each.startPosition());
            }
            byField.put(field, positions.stream().distinct().sorted().toList());
        }
        return byField;
    }
}
