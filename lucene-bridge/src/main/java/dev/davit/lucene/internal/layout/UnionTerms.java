package dev.davit.lucene.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderSlice;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** The terms of several fields of one segment as those of one field, for a postings writer that wants documents only. */
final class UnionTerms extends FilterLeafReader.FilterTerms {
    private UnionTerms(Terms merged) {
        super(merged);
    }

    /** Lucene merges the dictionaries as it would those of segments that all start at document 0. */
    static Terms of(Fields fields, List<String> names) throws IOException {
        List<Terms> parts = new ArrayList<>();
        for (String name : names) {
            Terms terms = fields.terms(name);
            if (terms != null) {
                parts.add(terms);
            }
        }
        ReaderSlice[] slices = new ReaderSlice[parts.size()];
        Arrays.setAll(slices, i -> new ReaderSlice(0, Integer.MAX_VALUE, i));
        return new UnionTerms(new MultiTerms(parts.toArray(Terms[]::new), slices));
    }

    @Override
    public TermsEnum iterator() throws IOException {
        return new FilterLeafReader.FilterTermsEnum(in.iterator()) {
            @Override
            public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
                Union last = reuse instanceof Union union ? union : null;
                return new Union(in.postings(last == null ? null : last.unwrap(), PostingsEnum.NONE), last);
            }
        };
    }

    /** Puts in order the documents that come one field after another, and gives each once. */
    private static final class Union extends FilterLeafReader.FilterPostingsEnum {
        private int[] docs;
        private int count;
        private int next;
        private int doc = -1;

        Union(PostingsEnum byField, @Nullable Union last) throws IOException {
            super(byField);
            docs = last == null ? new int[1] : last.docs;
            do {
                docs = ArrayUtil.grow(docs, count + 1);
                docs[count] = byField.nextDoc();
            } while (docs[count++] != NO_MORE_DOCS);
            Arrays.sort(docs, 0, count);
        }

        @Override
        public int docID() {
            return doc;
        }

        @Override
        public int nextDoc() {
            while (docs[next] == doc) {
                next++;
            }
            doc = docs[next];
            return doc;
        }

        @Override
        public int advance(int target) throws IOException {
            return slowAdvance(target);
        }

        @Override
        public int freq() {
            return 1;
        }

        @Override
        public long cost() {
            return count;
        }
    }
}
