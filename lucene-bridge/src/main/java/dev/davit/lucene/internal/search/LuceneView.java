package dev.davit.lucene.internal.search;

import dev.davit.error.StorageException;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Columns;
import dev.davit.internal.backend.Search;
import dev.davit.internal.backend.View;
import dev.davit.internal.backend.Vocabulary;
import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.match.BoostRanges;
import dev.davit.internal.match.Node;
import dev.davit.lucene.internal.layout.CommitData;
import dev.davit.lucene.internal.layout.DocumentDecoder;
import dev.davit.lucene.internal.layout.Layout;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** One commit, through a Lucene reader. */
public final class LuceneView implements View {
    private final DirectoryReader reader;
    private final CommitData commit;
    private final Metadata metadata;
    private final Function<IOException, StorageException> failure;
    private final List<LiveSegment> segments = new ArrayList<>();
    private final Map<Object, LiveSegment> segmentsByCore = new HashMap<>();
    private final Map<String, Long> totalLengths = new ConcurrentHashMap<>();
    private final BoostRanges ranges = new BoostRanges();

    interface Read<T extends @Nullable Object> {
        T run() throws IOException;
    }

    /**
     * Takes over a reader. What deletions do to the statistics is worked out now, on the writer's time and only for what
     * has changed since the previous view, so that no search pays for it.
     */
    public LuceneView(
            DirectoryReader reader,
            CommitData commit,
            Metadata metadata,
            @Nullable LuceneView previous,
            Function<IOException, StorageException> failure)
            throws IOException {
        this.reader = reader;
        this.commit = commit;
        this.metadata = metadata;
        this.failure = failure;
        for (LeafReaderContext leaf : reader.leaves()) {
            LiveSegment segment =
                    new LiveSegment(leaf, previous == null ? null : previous.segmentsByCore.get(core(leaf.reader())));
            segments.add(segment);
            segmentsByCore.put(core(leaf.reader()), segment);
            ranges.include(segment.ranges());
        }
    }

    /** Returns the reader. */
    public DirectoryReader reader() {
        return reader;
    }

    /** Returns Davit's data of this commit. */
    public CommitData commit() {
        return commit;
    }

    /** Tells whether this view has the same segment, whatever its deletions. */
    public boolean shares(LeafReader segment) {
        return segmentsByCore.containsKey(core(segment));
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public int size() {
        return reader.numDocs();
    }

    @Override
    public int find(String key) {
        return read(() -> {
            for (LiveSegment segment : segments) {
                int doc = segment.firstLive(segment.reader().postings(new Term(Layout.KEY, key), PostingsEnum.NONE));
                if (doc >= 0) {
                    return segment.context().docBase + doc;
                }
            }
            return -1;
        });
    }

    @Override
    public Map<String, Integer> lengths(int document) {
        return read(() -> {
            LeafReaderContext segment = segmentOf(document);
            Map<String, Integer> lengths = new HashMap<>();
            for (String field : Layout.textFields(segment.reader().getFieldInfos())) {
                NumericDocValues norms = segment.reader().getNormValues(field);
                if (norms.advanceExact(document - segment.docBase)) {
                    lengths.put(field, (int) norms.longValue());
                }
            }
            return lengths;
        });
    }

    @Override
    public Map<String, List<String>> stored(int document) {
        return read(() -> DocumentDecoder.stored(reader.storedFields().document(document), Layout.STORED_PREFIX));
    }

    @Override
    public Columns columns() {
        return new LuceneColumns(this);
    }

    @Override
    public Map<String, Integer> countTags(String name, BitSet documents) {
        return read(() -> LuceneColumns.countTags(this, name, documents));
    }

    @Override
    public long totalLength(String field) {
        Long known = totalLengths.get(field);
        return known != null
                ? known
                : read(() -> {
                    long total = 0;
                    for (LiveSegment segment : segments) {
                        total += segment.totalLength(field);
                    }
                    totalLengths.put(field, total);
                    return total;
                });
    }

    @Override
    public int documentFrequency(String term) {
        return read(() -> {
            int documents = 0;
            for (LiveSegment segment : segments) {
                TermsEnum terms =
                        Terms.getTerms(segment.reader(), Layout.ALL_TERMS).iterator();
                documents +=
                        terms.seekExact(new BytesRef(term)) ? segment.counter().liveDocuments(terms) : 0;
            }
            return documents;
        });
    }

    @Override
    public @Nullable String ceilingTerm(String text) {
        return read(() -> {
                    List<BytesRef> firsts = new ArrayList<>();
                    for (LiveSegment segment : segments) {
                        TermsEnum terms = Terms.getTerms(segment.reader(), Layout.ALL_TERMS)
                                .iterator();
                        BytesRef term =
                                terms.seekCeil(new BytesRef(text)) == TermsEnum.SeekStatus.END ? null : terms.term();
                        while (term != null && !segment.isLive(terms)) {
                            term = terms.next();
                        }
                        if (term != null) {
                            firsts.add(term);
                        }
                    }
                    return firsts.stream().min(Comparator.naturalOrder()).map(BytesRef::utf8ToString);
                })
                .orElse(null);
    }

    @Override
    public Vocabulary vocabulary() {
        return new LuceneVocabulary(this);
    }

    @Override
    public Search search(Node query, Schema schema) {
        return new LuceneSearch(this, query, schema.scoring(), ranges.boosts(schema));
    }

    @Override
    public void forEachDocument(Consumer<AnalyzedDocument> action) {
        read(() -> {
            for (LiveSegment segment : segments) {
                new DocumentDecoder(segment.reader()).forEach(action);
            }
            return this;
        });
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(reader);
    }

    List<LiveSegment> segments() {
        return segments;
    }

    LeafReaderContext segmentOf(int document) {
        return reader.leaves().get(ReaderUtil.subIndex(document, reader.leaves()));
    }

    <T> T read(Read<T> read) {
        try {
            return read.run();
        } catch (IOException e) {
            throw failure.apply(e);
        }
    }

    private static Object core(LeafReader segment) {
        return segment.getCoreCacheHelper().getKey();
    }
}
