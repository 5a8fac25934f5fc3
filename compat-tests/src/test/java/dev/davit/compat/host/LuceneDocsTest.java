package dev.davit.compat.host;

import static dev.davit.compat.host.Searches.ids;
import static dev.davit.compat.host.StockIndex.bodies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.Results;
import dev.davit.analysis.Thesaurus;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.DavitSearcher;
import dev.davit.lucene.DavitSimilarity;
import dev.davit.lucene.LuceneBackend;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.lucene.analysis.Tokenizers;
import dev.davit.result.Plan;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of {@code docs/lucene.md}. */
class LuceneDocsTest {
    private static final List<String> TEXTS = List.of("The captain left his ship", "A poodle on a boat", "Ships");

    @TempDir
    Path folder;

    @Test
    void queriesOnAnExistingIndex() throws IOException {
        Analyzer analyzer = new EnglishAnalyzer();
        IndexSearcher searcher = StockIndex.of(
                analyzer,
                TEXTS.stream().map(text -> Map.of("body", text, "shelf", "sea")).toList());

        DavitQueryParser parser =
                DavitQueryParser.builder(analyzer).fields("title^2", "body").build();
        Query query = parser.parse("ship ~3 ?captian");
        TopDocs top = searcher.search(query, 10);

        assertThat(top.scoreDocs).extracting(hit -> hit.doc).containsExactly(0);

        Query onShelf = new BooleanQuery.Builder()
                .add(query, Occur.MUST)
                .add(new TermQuery(new Term("shelf", "sea")), Occur.FILTER)
                .build();
        String[] passages =
                UnifiedHighlighter.builder(searcher, analyzer).build().highlight("body", onShelf, top);
        Plan plan = parser.parse("ship & captain").plan(searcher);

        assertThat(passages).containsExactly("The <b>captain</b> left his <b>ship</b>");
        assertThat(plan.root().resultingDocumentCount()).isEqualTo(1);

        Thesaurus thesaurus = Thesaurus.builder()
                .synonyms("ship", "boat")
                .hyponyms("dog", "poodle")
                .build();
        DavitQueryParser wider = DavitQueryParser.builder(analyzer)
                .fields("body")
                .thesaurus(thesaurus)
                .build();

        assertThat(ids(searcher, wider.parse("dogs > ships"))).containsExactly(1);
    }

    @Test
    void davitsComponents() throws IOException {
        Files.writeString(folder.resolve("thesaurus.txt"), "ship, boat");

        Analyzer analyzer = CustomAnalyzer.builder(folder)
                .addCharFilter("davitXml")
                .withTokenizer("davit", "stemming", "english")
                .addTokenFilter("davitThesaurus", "synonyms", "thesaurus.txt")
                .build();

        Query query = DavitQueryParser.builder(analyzer).fields("body").build().parse("<<boat");
        assertThat(ids(StockIndex.of(analyzer, bodies("<p>Ships</p>", "<ship>")), query))
                .containsExactly(0);
    }

    @Test
    void exactScores() throws IOException {
        Directory directory = new ByteBuffersDirectory();

        Schema schema = Schema.fromJson("""
                {"fields": {"body": {}}, "thesaurus": {"synonyms": [["ship", "boat"]]}}""");
        Analyzer analyzer = new DavitAnalyzer(schema);
        IndexWriterConfig config = new IndexWriterConfig(analyzer).setSimilarity(new DavitSimilarity());
        try (IndexWriter writer = new IndexWriter(directory, config)) {
            for (String text : TEXTS) {
                writer.addDocument(List.of(new TextField("body", text, Field.Store.NO)));
            }
        }
        IndexSearcher searcher = new DavitSearcher(DirectoryReader.open(directory));
        Query query = DavitQueryParser.builder(analyzer).fields("body").build().parse("ship>>");

        try (FullTextIndex<Integer> index =
                FullTextIndex.builder(Keys.INT).schema(schema).build()) {
            TEXTS.forEach(text -> index.add(Document.of(TEXTS.indexOf(text)).field("body", text)));
            assertThat((double) searcher.search(query, 1).scoreDocs[0].score)
                    .isCloseTo(index.search("ship>>").top(1).get(0).score(), within(1e-6));
        }
    }

    @Test
    void lucenesAnalyzerAndSyntaxOnADavitIndex() {
        FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .defineTokenizer("lucene-german", Tokenizers.of(new GermanAnalyzer()))
                .field("title", f -> f.tokenizer(t -> t.custom("lucene-german")))
                .build();

        try (index) {
            index.add(Document.of(1).field("title", "Die Häuser am Hafen"));
            index.add(Document.of(2).field("title", "Ein Haus im Wald"));

            Results<Integer> results = index.search(index.snapshot().parse("+title:haus -wal?", "lucene"));

            assertThat(results.all().keys()).containsExactly(1);
        }
    }

    @Test
    void plainLuceneOnADavitIndex() throws IOException {
        try (FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .field("body")
                .backend(LuceneBackend.at(folder))
                .build()) {
            index.add(Document.of(1).field("body", TEXTS.get(0)));
        }

        try (Directory directory = FSDirectory.open(folder);
                DirectoryReader reader = DirectoryReader.open(directory)) {
            Query phrase = new QueryBuilder(new DavitAnalyzer()).createPhraseQuery("body", "his ship");
            assertThat(new IndexSearcher(reader).count(phrase)).isEqualTo(1);
        }
    }
}
