package example;

import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.LuceneBackend;
import dev.davit.lucene.analysis.Tokenizers;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Searches three sentences in three ways. {@code expected.txt} holds the output. */
public final class Application {
    private static final List<String> TEXTS = List.of(
            "The captain left his ship at dawn.",
            "Ships lay idle all that long winter, and no captain came.",
            "A white whale followed the boats.");

    private Application() {}

    public static void main(String[] args) throws IOException {
        System.out.println("Lucene's index and analyzer:");
        search(new EnglishAnalyzer(), "ship ~3 ?captian");

        System.out.println("Lucene's index with Davit's tokenizer:");
        Analyzer davit = CustomAnalyzer.builder()
                .withTokenizer("davit", "stemming", "english")
                .build();
        search(davit, "\"wh* whales\" > boat");

        System.out.println("Davit's index with Lucene's analyzer:");
        try (FullTextIndex<String> index = FullTextIndex.builder(Keys.STRING)
                .defineTokenizer("lucene-english", Tokenizers.of(new EnglishAnalyzer()))
                .tokenizer(t -> t.custom("lucene-english"))
                .backend(LuceneBackend.inMemory())
                .build()) {
            TEXTS.forEach(text -> index.add(text, text));
            index.search("<<ship").top(10).forEach(hit -> System.out.println("  " + hit.key()));
        }
    }

    private static void search(Analyzer analyzer, String text) throws IOException {
        try (analyzer;
                Directory directory = new ByteBuffersDirectory()) {
            try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
                for (String body : TEXTS) {
                    writer.addDocument(List.of(new TextField("body", body, Field.Store.YES)));
                }
            }
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
                IndexSearcher searcher = new IndexSearcher(reader);
                Query query = DavitQueryParser.builder(analyzer).fields("body").build().parse(text);
                TopDocs top = searcher.search(query, 10);
                UnifiedHighlighter highlighter =
                        UnifiedHighlighter.builder(searcher, analyzer).build();
                for (String passage : highlighter.highlight("body", query, top)) {
                    System.out.println("  " + passage);
                }
            }
        }
    }
}
