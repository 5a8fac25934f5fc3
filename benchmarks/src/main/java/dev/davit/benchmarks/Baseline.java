package dev.davit.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.automaton.Operations;

/**
 * Lucene as an expert would write it for this work. It has every advantage that does not change the job: documents are
 * appended without a check of their keys, keys come from doc values, and skipping starts at the tenth hit.
 */
final class Baseline implements AutoCloseable {
    private static final List<String> FIELDS = List.of("title", "body");
    private static final int TOP = 10;

    private final Directory directory;
    private final DirectoryReader reader;
    private final IndexSearcher searcher;

    Baseline(Path folder, Function<IndexReader, IndexSearcher> searchers) throws IOException {
        IndexSearcher.setMaxClauseCount(Integer.MAX_VALUE); // A scoring wildcard has a clause for each term.
        directory = FSDirectory.open(folder);
        reader = DirectoryReader.open(directory);
        searcher = searchers.apply(reader);
        searcher.setQueryCache(null);
    }

    static void index(Iterable<Entry> entries, Path folder) throws IOException {
        FieldType text = new FieldType(TextField.TYPE_NOT_STORED);
        text.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(
                        directory, new IndexWriterConfig(new StandardAnalyzer()).setRAMBufferSizeMB(128))) {
            for (Entry entry : entries) {
                BytesRef key = new BytesRef(Integer.toString(entry.id()));
                writer.addDocument(List.of(
                        new StringField("id", key, Field.Store.NO),
                        new BinaryDocValuesField("id", key),
                        new Field("title", entry.title(), text),
                        new Field("body", entry.body(), text)));
            }
        }
    }

    /** Returns the keys of the best ten. */
    List<Integer> top(String kind, List<String> words) throws IOException {
        ScoreDoc[] hits =
                searcher.search(query(kind, words), new TopScoreDocCollectorManager(TOP, null, TOP, false)).scoreDocs;
        Integer[] keys = new Integer[hits.length];
        LeafReaderContext segment = null;
        BinaryDocValues values = null;
        for (int rank : IntStream.range(0, hits.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> hits[i].doc))
                .toList()) {
            if (values == null
                    || segment == null
                    || hits[rank].doc >= segment.docBase + segment.reader().maxDoc()) {
                segment = reader.leaves().get(ReaderUtil.subIndex(hits[rank].doc, reader.leaves()));
                values = DocValues.getBinary(segment.reader(), "id");
            }
            values.advanceExact(hits[rank].doc - segment.docBase);
            keys[rank] = Integer.valueOf(values.binaryValue().utf8ToString());
        }
        return Arrays.asList(keys);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(reader, directory);
    }

    private static Query query(String kind, List<String> words) {
        String first = words.get(0);
        return switch (kind) {
            case "term" -> word(first);
            case "and" -> join(words, Occur.MUST, Occur.MUST);
            case "or" -> join(words, Occur.SHOULD, Occur.SHOULD);
            case "not" -> join(words, Occur.MUST, Occur.MUST_NOT);
            case "phrase" -> inAnyField(field -> new PhraseQuery(field, words.toArray(String[]::new)));
            case "near" ->
                inAnyField(field -> new IntervalQuery(
                        field,
                        Intervals.maxgaps(
                                4, Intervals.unordered(Intervals.term(first), Intervals.term(words.get(1))))));
            case "prefix", "wildcard" ->
                inAnyField(field -> new WildcardQuery(
                        new Term(field, first.replace('%', '?')),
                        Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
                        MultiTermQuery.SCORING_BOOLEAN_REWRITE));
            case "fuzzy" -> inAnyField(field -> new FuzzyQuery(new Term(field, first), 2));
            default -> throw new IllegalArgumentException("unknown class of query: " + kind);
        };
    }

    private static Query word(String word) {
        return inAnyField(field -> new TermQuery(new Term(field, word)));
    }

    private static Query join(List<String> words, Occur first, Occur others) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        for (int i = 0; i < words.size(); i++) {
            query.add(word(words.get(i)), i == 0 ? first : others);
        }
        return query.build();
    }

    private static Query inAnyField(Function<String, Query> inField) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        FIELDS.forEach(field -> query.add(inField.apply(field), Occur.SHOULD));
        return query.build();
    }
}
