package dev.davit.compat.host;

import static dev.davit.compat.host.Searches.ids;
import static dev.davit.compat.host.StockIndex.bodies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.davit.FullTextIndex;
import dev.davit.analysis.Thesaurus;
import dev.davit.compat.support.Backends;
import dev.davit.lucene.DavitQueryParser;
import dev.davit.lucene.analysis.DavitAnalyzer;
import dev.davit.lucene.analysis.Tokenizers;
import dev.davit.query.Query;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.IndexSearcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Queries over the gaps, stacks and graphs of Lucene's analyzers, and Davit's analysis as parts of one. */
class HostAnalysisTest {
    @TempDir
    Path folder;

    @Test
    void aStopWordKeepsItsPlace() throws IOException {
        Analyzer analyzer = new EnglishAnalyzer();
        Host host = new Host(analyzer, analyzer, "ships of war", "ship war", "ship at war", "the ship");
        host.finds("\"ship of war\"", 0, 2);
        host.finds("\"ship of w*\"", 0, 2);
        host.finds("\"ship war\"", 1);
        host.finds("ship ~1 war", 1);
        host.finds("the & war", 0, 1, 2);
        host.finds("<<ship", 0, 1, 2);
        host.finds("the");
    }

    @Test
    void aQueryFollowsEveryPathOfAGraph() throws IOException {
        Files.writeString(folder.resolve("synonyms.txt"), "wifi, wireless network\nship, boat");
        Analyzer graph = CustomAnalyzer.builder(folder)
                .withTokenizer("standard")
                .addTokenFilter("synonymGraph", "synonyms", "synonyms.txt")
                .build();
        Host host = new Host(
                new StandardAnalyzer(), graph, "fast wifi ship", "fast wireless network boat", "fast network wireless");
        host.finds("wifi", 0, 1);
        host.finds("\"fast wifi boat\"", 0, 1);
        host.finds("\"fast wireless network ship\"", 0, 1);
        host.finds("wifi ~1> ship", 0, 1);
        host.finds("wireless", 1, 2);
    }

    @Test
    void stackedTermsShareAPosition() throws IOException {
        Files.writeString(folder.resolve("synonyms.txt"), "ship, boat");
        Analyzer stacking = CustomAnalyzer.builder(folder)
                .withTokenizer("standard")
                .addTokenFilter("synonymGraph", "synonyms", "synonyms.txt")
                .addTokenFilter("flattenGraph")
                .build();
        Host host = new Host(stacking, stacking, "old ship sails", "boat old ship");
        host.finds("\"old boat sails\"", 0);
        host.finds("ship ~ boat", 1);
        host.finds("<<sh*", 1);
    }

    @Test
    void overlappingPairsOfIdeographsAreAPhrase() throws IOException {
        Analyzer analyzer = new CJKAnalyzer();
        Host host = new Host(analyzer, analyzer, "東京大学に行く", "大学 京大 東京");
        host.finds("東京大学", 0);
        host.finds("東京", 0, 1);
    }

    @Test
    void aWildcardIsCutAndFoldedAsTheAnalyzerWould() throws IOException {
        Analyzer analyzer = new StandardAnalyzer();
        Host host = new Host(analyzer, analyzer, "Well-known O'Brien", "well o b");
        host.finds("WELL-KNO*", 0);
        host.finds("o'b*", 0);
    }

    @Test
    void eachFieldHasItsOwnAnalysis() throws IOException {
        Analyzer analyzer = new PerFieldAnalyzerWrapper(new EnglishAnalyzer(), Map.of("code", new KeywordAnalyzer()));
        IndexSearcher searcher = StockIndex.of(
                analyzer, List.of(Map.of("code", "Run-1"), Map.of("body", "running 1"), Map.of("code", "run-1")));
        DavitQueryParser parser =
                DavitQueryParser.builder(analyzer).fields("body", "code").build();
        assertThat(ids(searcher, parser.parse("Run-1"))).containsExactly(0, 1);
        assertThat(ids(searcher, parser.parse("code=run-*"))).containsExactly(2);
    }

    @Test
    void aThesaurusFindsTheSameAtQueryTimeAsAtIndexTime() throws IOException {
        Thesaurus thesaurus = Thesaurus.builder()
                .synonyms("ship", "boat", "steer")
                .hyponyms("weather", "storm", "swell")
                .hypernyms("sail", "sea")
                .build();
        Prose prose = new Prose(new Random(6));
        List<Map<String, String>> documents = prose.documents(80);
        Analyzer plain = new DavitAnalyzer();
        Analyzer expanding = new DavitAnalyzer(Schema.empty().withThesaurus(thesaurus));
        IndexSearcher without = StockIndex.of(plain, documents);
        IndexSearcher with = StockIndex.of(expanding, documents);
        DavitQueryParser late = DavitQueryParser.builder(plain)
                .fields("title", "body")
                .thesaurus(thesaurus)
                .build();
        DavitQueryParser early =
                DavitQueryParser.builder(expanding).fields("title", "body").build();
        for (int i = 0; i < 200; i++) {
            Query query = i < 4
                    ? Query.parse(List.of("weather", "wea*", "?waether", "\"boat sea\"")
                            .get(i))
                    : prose.query(i % 3);
            assertThat(ids(without, late.toLucene(query))).as("%s", query).isEqualTo(ids(with, early.toLucene(query)));
        }
        assertThat(ids(without, late.parse("weather")))
                .isNotEmpty()
                .isEqualTo(ids(without, late.parse("storm | swell")));
    }

    @Test
    void entriesOfSeveralWordsWorkAtEitherTime() throws IOException {
        Thesaurus thesaurus =
                Thesaurus.builder().synonyms("tv", "television set").build();
        String[] texts = {"old tv here", "old television set here", "old set television here"};
        Analyzer expanding = new DavitAnalyzer(Schema.empty().withThesaurus(thesaurus));
        Analyzer plain = new StandardAnalyzer();
        for (Host host : List.of(
                new Host(expanding, expanding, texts),
                new Host(
                        StockIndex.of(plain, bodies(texts)),
                        DavitQueryParser.builder(plain)
                                .fields("body")
                                .thesaurus(thesaurus)
                                .build()))) {
            host.finds("\"old tv here\"", 0, 1);
            host.finds("\"old television set here\"", 0, 1);
            host.finds("television", 0, 1, 2);
        }
    }

    @Test
    void lucenesFactoriesFindDavitsComponents() throws IOException {
        Files.writeString(folder.resolve("thesaurus.txt"), "ship, boat\npoodle => dog");
        Analyzer analyzer = CustomAnalyzer.builder(folder)
                .addCharFilter("davitXml")
                .withTokenizer("davit", "stemming", "english", "ignore", "'")
                .addTokenFilter("davitThesaurus", "synonyms", "thesaurus.txt")
                .build();
        Host host = new Host(analyzer, analyzer, "<p class='dog'>Old<br>Ships</p>", "poodles", "dog at O'Brien's Café");
        host.finds("\"old boat\"", 0);
        host.finds("dog", 1, 2);
        host.finds("poodle", 1);
        host.finds("obriens CAFÉ*", 2);
        host.finds("class");
    }

    @Test
    void theThesaurusFilterCanFollowAnyTokenizer() throws IOException {
        Files.writeString(folder.resolve("thesaurus.txt"), "Ship, Boat");
        Analyzer analyzer = CustomAnalyzer.builder(folder)
                .withTokenizer("standard")
                .addTokenFilter("lowercase")
                .addTokenFilter(
                        "davitThesaurus", "synonyms", "thesaurus.txt", "analyzer", StandardAnalyzer.class.getName())
                .build();
        new Host(analyzer, analyzer, "old SHIP", "sea").finds("\"old boat\"", 0);
    }

    @Test
    void aFactoryRefusesAWrongArgument() {
        for (List<String> argument :
                List.of(List.of("stemming", "klingon"), List.of("caseInsensitive", "ture"), List.of("colour", "red"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> CustomAnalyzer.builder().withTokenizer("davit", argument.get(0), argument.get(1)))
                    .withMessageMatching("(?s).*(" + argument.get(0) + "|" + argument.get(1) + ").*");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aGraphOfLucenesSurvivesInADavitIndex(Backends backend) throws IOException {
        Analyzer graph = CustomAnalyzer.builder()
                .withTokenizer("whitespace")
                .addTokenFilter("wordDelimiterGraph", "catenateWords", "1")
                .addTokenFilter("lowercase")
                .build();
        try (FullTextIndex<Integer> index = backend.builder()
                .defineTokenizer("graph", Tokenizers.of(graph))
                .tokenizer(options -> options.custom("graph"))
                .build()) {
            index.add(1, "fast Wi-Fi here");
            index.add(2, "fast wifi here");
            index.add(3, "fast fi wi here");
            assertThat(index.search("\"fast wifi here\"").all().keys()).containsExactlyInAnyOrder(1, 2);
            assertThat(index.search("\"fast wi-fi here\"").all().keys()).containsExactlyInAnyOrder(1, 2);
            assertThat(index.search("\"wi fi here\"").all().keys()).containsExactly(1);
        }
    }

    private record Host(IndexSearcher searcher, DavitQueryParser parser) {
        Host(Analyzer forDocuments, Analyzer forQueries, String... texts) throws IOException {
            this(
                    StockIndex.of(forDocuments, bodies(texts)),
                    DavitQueryParser.builder(forQueries).fields("body").build());
        }

        void finds(String query, Integer... wanted) throws IOException {
            assertThat(ids(searcher, parser.parse(query))).as(query).containsExactly(wanted);
        }
    }
}
