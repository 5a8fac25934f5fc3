package dev.davit.lucene.internal.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.davit.internal.Deadline;
import dev.davit.internal.backend.Vocabulary;
import dev.davit.internal.match.TermPattern;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.TermWalk;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** The dictionaries of all segments, added up. */
record LuceneVocabulary(LuceneView view) implements Vocabulary {
    @Override
    public Map<String, Integer> terms(TermPattern pattern, Deadline deadline) {
        return view.read(() -> count(Layout.ALL_TERMS, pattern, deadline));
    }

    @Override
    public Map<String, Integer> writtenForms(TermPattern pattern, Deadline deadline) {
        return view.read(() -> count(Layout.WRITTEN_FORMS, pattern, deadline));
    }

    private Map<String, Integer> count(String field, TermPattern pattern, Deadline deadline) throws IOException {
        IndexSearcher timed = new IndexSearcher(view.reader());
        timed.setTimeout(() -> {
            deadline.check();
            return false;
        });
        Budget budget = new Budget(timed);
        TermWalk walk = new TermWalk(pattern);
        Map<String, Integer> counts = new HashMap<>();
        for (LiveSegment segment : view.segments()) {
            LiveSegment.Counter counter = segment.counter();
            walk.forEach(segment.reader().terms(field), budget, (term, weight) -> {
                int documents = field.equals(Layout.ALL_TERMS)
                        ? counter.liveDocuments(term)
                        : liveDocuments(term, segment.reader().getLiveDocs());
                if (documents > 0) {
                    counts.merge(term.term().utf8ToString(), documents, Integer::sum);
                }
            });
        }
        return counts;
    }

    private static int liveDocuments(TermsEnum term, @Nullable Bits live) throws IOException {
        if (live == null) {
            return term.docFreq();
        }
        int documents = 0;
        for (PostingsEnum postings = term.postings(null, PostingsEnum.NONE); postings.nextDoc() != NO_MORE_DOCS; ) {
            documents += live.get(postings.docID()) ? 1 : 0;
        }
        return documents;
    }
}
