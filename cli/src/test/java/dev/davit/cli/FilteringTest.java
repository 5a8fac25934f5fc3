package dev.davit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilteringTest {
    @TempDir
    Path folder;

    Path documents;
    Path schema;

    @BeforeEach
    void writeDocuments() throws IOException {
        documents = Run.write(folder, "d.jsonl", """
                {"id": 1, "title": "ship", "genre": ["sea", "crime"], "price": 12, "at": {"day": "2024-01-31"}}
                {"id": 2, "title": "old ship", "genre": "crime", "price": "n/a"}
                {"id": 3, "title": "harbour", "body": "a very old ship indeed", "genre": 7, "price": 80.5}
                """);
        schema = Run.write(folder, "s.json", """
                {"values": {"genre": "tag", "price": "number", "at.day": "date"}}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lucene", "memory"})
    void eachOptionChoosesOrOrders(String backend) {
        assertThat(order("--backend", backend)).containsExactly("1", "2", "3");
        assertThat(order("--backend", backend, "--fields", "body^100, title")).containsExactly("3", "1", "2");
        assertThat(order("--backend", backend, "--fields", "body")).containsExactly("3");
        assertThat(order("--backend", backend, "--filter", "old", "--filter", "genre==7"))
                .containsExactly("3");
        assertThat(order("--backend", backend, "--filter", "at.day==2024")).containsExactly("1");
        assertThat(order("--backend", backend, "--only", 1, "--only", 2, "--without", 1))
                .containsExactly("2");
        assertThat(order("--backend", backend, "--boost-by", "price", "--min-score", 1))
                .containsExactly("3", "1");
        assertThat(order("--backend", backend, "--sort", "price:desc")).containsExactly("3", "1", "2");
        assertThat(order("--backend", backend, "--sort", "genre,price:asc")).containsExactly("3", "1", "2");
        assertThat(order("--backend", backend, "--collapse", "genre")).containsExactly("1", "3");
        assertThat(order("--backend", backend, "--rerank", "body", "--similarity", "jaccard"))
                .containsExactly("3", "1", "2");
    }

    @Test
    void countsAndStoredValuesAreWritten() {
        assertThat(search("--json", "--limit", 1, "--stored", "--count", "genre")
                        .ok())
                .contains("\"stored\":{\"title\":[\"ship\"]},\"values\":{\"genre\":[\"crime\",\"sea\"],\"price\":[12],"
                        + "\"at.day\":[\"2024-01-31T00:00:00Z\"]}}")
                .endsWith("\"counts\":{\"genre\":{\"crime\":2,\"7\":1,\"sea\":1}}}\n");
        assertThat(search("--limit", 1, "--stored").ok())
                .contains("   title: ship\n   genre: crime | sea\n   price: 12\n");
    }

    @Test
    void severalSourcesAreSearchedAsOne() throws IOException {
        Path more = Run.write(folder, "more.csv", "id,title,genre\n3,ship,x\n4,ship,y\n5,ship,z\n");
        assertThat(order("--with", more, "--weight", more + "=9", "--filter-in", more + "=genre==(x | y)"))
                .containsExactly("3", "4", "1", "2");
        assertThat(order("--with", more, "--weight", more + "=0.9")).startsWith("1");
        assertThat(order("--with", more, "--weight", more + "=0.9", "--merge", "sum"))
                .startsWith("3");
        search("--weight", more + "=2").failed(2, "is not searched");
        search("--with", Run.write(folder, "names.csv", "id,title\nx,ship\n")).failed(1, "string keys", "--key-type");
    }

    @ParameterizedTest
    @CsvSource({
        "--fields, titel, did you mean 'title'",
        "--fields, title^x, not a number",
        "--fields, title^-1, must be from 0",
        "--filter, price==cheap, holds a number",
        "--only, x, long keys",
        "--boost-by, genre, no number 'genre'",
        "--min-score, NaN, NaN",
        "--sort, title, unknown value 'title'",
        "--collapse, gerne, did you mean 'genre'",
        "--count, price, not a tag",
        "--rerank, titel, unknown field"
    })
    void aBadOptionIsNamed(String option, String value, String message) {
        search(option, value).failed(2, option + ": ", message);
    }

    @Test
    void aBadValueIsReportedWithItsLine() throws IOException {
        Path bad = Run.write(folder, "bad.csv", "id,price\n1,3\n2,dear\n");
        Run.davit("index", folder.resolve("i"), bad, "--schema", schema).failed(1, "bad.csv", "3", "price 'dear'");
    }

    @Test
    void theWholeRecordIsKeptAndFetched() throws IOException {
        Path index = folder.resolve("i");
        Run.davit(
                        "index",
                        index,
                        Run.write(folder, "r.json", "{\"id\": 1, \"a\": [{\"b\": 1.50}, [], null, NaN, true],}"),
                        Run.write(folder, "r.csv", "id,a\n2,x\n"),
                        "--schema",
                        Run.write(folder, "whole.json", "{\"values\": {\"$\": \"string\"}}"))
                .ok();
        assertThat(Run.davit("get", index, 1, 2).ok().replace("\\\"", "'"))
                .contains("{'id':1,'a':[{'b':1.50},[],null,'NaN',true]}", "{'id':'2','a':'x'}");
        Run.davit("get", index, 3).failed(1, "no document has the key '3'");
    }

    @Test
    void appendingIsAllOrNothing() throws IOException {
        Path stored = folder.resolve("stored");
        Path bare = folder.resolve("bare");
        Path more = Run.write(folder, "more.csv", "id,title\n4,new\n1,ahoy\n1,again\n");
        Run.davit("index", stored, documents, "--schema", Run.write(folder, "all.json", "{\"stored\": true}"))
                .ok();
        Run.davit("index", stored, more, "--append").ok();
        assertThat(Run.davit("get", stored, 1).ok()).contains("\"title\":[\"ship\",\"ahoy\",\"again\"]");

        Run.davit("index", bare, documents).ok();
        Run.davit("index", bare, more, "--append").failed(1, "more.csv", "was not stored");
        Run.davit("get", bare, 4).failed(1, "no document");
        Run.davit("search", bare, "ship", "--rerank", "title").failed(2, "--rerank: ", "not stored");
    }

    private List<String> order(Object... options) {
        return search(Stream.concat(Stream.of("--brief"), Stream.of(options)).toArray())
                .ok()
                .lines()
                .map(line -> line.split("\t", 2)[0])
                .toList();
    }

    private Run search(Object... options) {
        return Run.davit(Stream.concat(Stream.of("search", documents, "ship", "--schema", schema), Stream.of(options))
                .toArray());
    }
}
