package dev.davit.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.util.BytesRef;

/**
 * Plain Lucene, except that a word is as rare in one field as in the other, as it is in Davit's scores. How much can be
 * skipped depends on that, so this tells the cost of the scoring rule from the cost of the code.
 */
final class SharedRaritySearcher extends IndexSearcher {
    private final Map<BytesRef, Integer> documentsByWord = new HashMap<>();

    SharedRaritySearcher(IndexReader reader) {
        super(reader);
    }

    /** The greater of the two counts stands in for their union. It is kept, so that the baseline pays nothing for it. */
    @Override
    public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq) throws IOException {
        Integer documents = documentsByWord.get(term.bytes());
        if (documents == null) {
            documents = Math.max(
                    getIndexReader().docFreq(new Term("title", term.bytes())),
                    getIndexReader().docFreq(new Term("body", term.bytes())));
            documentsByWord.put(term.bytes(), documents);
        }
        return new TermStatistics(term.bytes(), documents, documents);
    }
}
