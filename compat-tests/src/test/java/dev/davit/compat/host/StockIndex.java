package dev.davit.compat.host;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Writes indexes on the heap with nothing but Lucene. A document's {@code id} is its place in the list. */
final class StockIndex {
    private StockIndex() {}

    /** Returns a writer that starts a new segment every 40 documents. */
    static IndexWriter write(IndexWriterConfig config, FieldType type, List<Map<String, String>> documents)
            throws IOException {
        IndexWriter writer = new IndexWriter(
                new ByteBuffersDirectory(), config.setMaxBufferedDocs(40).setMergePolicy(NoMergePolicy.INSTANCE));
        for (int id = 0; id < documents.size(); id++) {
            Document document = new Document();
            document.add(new StringField("id", String.valueOf(id), Field.Store.YES));
            document.add(new NumericDocValuesField("order", id));
            documents.get(id).forEach((name, text) -> document.add(new Field(name, text, type)));
            writer.addDocument(document);
        }
        return writer;
    }

    static IndexSearcher of(IndexWriterConfig config, FieldType type, List<Map<String, String>> documents)
            throws IOException {
        try (IndexWriter writer = write(config, type, documents)) {
            IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
            searcher.setSimilarity(config.getSimilarity());
            return searcher;
        }
    }

    static IndexSearcher of(Analyzer analyzer, List<Map<String, String>> documents) throws IOException {
        return of(new IndexWriterConfig(analyzer), TextField.TYPE_STORED, documents);
    }

    static List<Map<String, String>> bodies(String... texts) {
        return Stream.of(texts).map(text -> Map.of("body", text)).toList();
    }
}
