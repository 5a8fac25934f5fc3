package dev.davit.lucene;

import dev.davit.lucene.internal.host.LiveStatistics;
import java.io.IOException;
import java.util.concurrent.Executor;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A searcher whose statistics are those of a Davit index, and whose similarity starts as a {@link DavitSimilarity}. On an
 * index that was written with that similarity, it gives exactly Davit's scores.
 *
 * <p>Deleted documents do not count, and a term's document frequency spans all the fields that have norms. Lucene stores
 * neither figure, so the first search for a term reads its postings once more; the searcher remembers the result.
 */
public final class DavitSearcher extends IndexSearcher {
    private final LiveStatistics statistics;

    /** Creates a searcher that works on the caller's thread. */
    public DavitSearcher(IndexReader reader) {
        this(reader, null);
    }

    /** Creates a searcher that searches segments concurrently, if it is given an executor. */
    public DavitSearcher(IndexReader reader, @Nullable Executor executor) {
        super(reader, executor);
        statistics = new LiveStatistics(reader);
        setSimilarity(new DavitSimilarity());
    }

    @Override
    public @Nullable CollectionStatistics collectionStatistics(String field) throws IOException {
        CollectionStatistics all = super.collectionStatistics(field);
        if (all == null) {
            return null;
        }
        // Lucene insists on figures that are positive and that do not contradict each other.
        long documents = Math.max(1, getIndexReader().numDocs());
        long tokens = Math.max(1, statistics.totalLength(field));
        long postings = Math.min(all.sumDocFreq(), tokens);
        return new CollectionStatistics(
                field, documents, Math.min(all.docCount(), Math.min(documents, postings)), tokens, postings);
    }

    @Override
    public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq) throws IOException {
        int documents = Math.max(1, statistics.documentFrequency(term));
        return new TermStatistics(term.bytes(), documents, Math.max(documents, totalTermFreq));
    }
}
