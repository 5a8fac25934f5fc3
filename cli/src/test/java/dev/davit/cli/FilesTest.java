package dev.davit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it gives the result of a clean one, or a message that says what to do. */
class FilesTest {
    private static final String SCHEMA = """
            {"fields": {"title": {}, "body": {}},
             "freshness": {"from": "updated", "multiplier": 2}, "magnitude": {"from": "rating", "multiplier": 3}}""";
    private static final String LINES = """
            {"id": 1, "title": "Café", "body": "Quiet harbour, old ships", "updated": "2024-03-02", "rating": 4.5}
            {"id": 2, "title": "Brücke", "body": "A ship\\nbelow", "updated": "2023-11-25", "rating": 1234.25}
            {"id": 3, "title": "Storm", "body": "The \\"big\\" ship", "updated": "2021-01-15", "rating": 3}
            """;
    private static final String ARRAY = "[\n" + LINES.strip().replace("}\n", "},\n") + "\n]\n";
    private static final String CSV = """
            id,title,body,updated,rating
            1,Café,"Quiet harbour, old ships",2024-03-02,4.5
            2,Brücke,"A ship
            below",2023-11-25,1234.25
            3,Storm,"The ""big"" ship",2021-01-15,3
            """;
    private static final String SEMICOLONS = CSV.replaceAll(",(?! )", ";");
    private static final String TABS = CSV.replaceAll(",(?! )", "\t");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of("crlf.jsonl", LINES.replace("\n", "\r\n")),
                Arguments.of("joined.jsonl", "\uFEFF" + LINES.replace("\n", "\n  \n\uFEFF")),
                Arguments.of("commented.jsonl", "// export\n" + LINES.replace("}\n", "},\n")),
                Arguments.of("float-keys.jsonl", LINES.replaceAll("(\"id\": \\d)", "$1.0")),
                Arguments.of("array.JSONL", ARRAY),
                Arguments.of("array.json", ARRAY.replace("\n]", ",]").replace("\n", "")),
                Arguments.of("pretty.json", LINES.replace(", \"", ",\n  \"")),
                Arguments.of("wrapped.json", "{\"config\": {\"lang\": [\"en\"]}, \"docs\": " + ARRAY + "}"),
                Arguments.of(
                        "members.json",
                        "{\n" + LINES.replaceAll("\\{\"id\": (\\d)(.*)", "\"p$1\": {\"id\": $1$2,") + "}"),
                Arguments.of("service.json", "{\"status\": \"ok\", \"data\": {\"items\": " + ARRAY + "}}"),
                Arguments.of("formulas.csv", CSV.replaceAll("(?m)^(\\d),", "=\"$1\",")),
                Arguments.of("json-with-no-extension", LINES),
                Arguments.of("csv-with-no-extension", CSV),
                Arguments.of("mac.csv", CSV.replace("\n", "\r")),
                Arguments.of("crlf.CSV", CSV.replace("\n", "\r\n").strip()),
                Arguments.of("semicolons.csv", SEMICOLONS.replace("4.5", "4,5").replace("1234.25", "1.234,25")),
                Arguments.of("hint.csv", "sep=;\n" + SEMICOLONS),
                Arguments.of("tabs.csv", TABS),
                Arguments.of("excel.txt", TABS),
                Arguments.of("title.csv", "Ships, all of them\n\n" + CSV),
                Arguments.of("details.csv", "Report,,,,\nExported:,today,,,\n,Text,,Figures,\n" + CSV),
                Arguments.of("header.csv", CSV.replace("id,title,", " ID ,Title\u00A0,")),
                Arguments.of("spaces.csv", CSV.replaceAll(",(?! )", ", ")),
                Arguments.of("empty-rows.csv", CSV.replace("4.5\n", "4.5\n\n  \n") + ",,,,\n,,,,\n"),
                Arguments.of("empty-column.csv", CSV.replaceAll("([g\\d])\n", "$1,\n")),
                Arguments.of("joined.csv", CSV.replace("3,Storm", "\uFEFFid,title,body,updated,rating\n3,Storm")),
                Arguments.of("money.csv", CSV.replace("4.5", "$4.50").replace("1234.25", "\"$1,234.25\"")),
                Arguments.of("comma-shown.tsv", TABS.replace("4.5", "4,500").replace("1234.25", "1234,25")),
                Arguments.of(
                        "order-shown.csv",
                        CSV.replace("2024-03-02", "02/03/2024").replace("2023-11-25", "25/11/2023")),
                Arguments.of("totals.csv", CSV + "Total,,,,1241.75\n"),
                Arguments.of(
                        "dates.csv", CSV.replace("2024-03-02", "2 Mar 2024").replace("2023-11-25", "11/25/2023")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void layoutDoesNotMatter(String name, String text) throws IOException {
        assertClean(search(name, text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void unicodeNeedsNoOption(String encoding) throws IOException {
        assertClean(search("d.csv", ("\uFEFF" + CSV).getBytes(encoding)));
        assertClean(search("d.jsonl", ("\uFEFF" + LINES).getBytes(encoding), "--encoding", "windows-1252"));
    }

    @Test
    void utf16IsRecognisedWithoutAMark() throws IOException {
        assertClean(search("d.csv", CSV.getBytes(StandardCharsets.UTF_16LE)));
    }

    @Test
    void aCodePageMustBeNamed() throws IOException {
        search("d.csv", CSV.getBytes(WINDOWS)).failed(1, "d.csv, line 2", "0xE9", "--encoding");
        assertClean(search("d.csv", CSV.getBytes(WINDOWS), "--encoding", "cp1252"));
        assertClean(search("d.csv", CSV.getBytes(UTF_8), "--encoding", "cp1252"));
    }

    @Test
    void aBadByteIsPlacedFarIntoAFile() throws IOException {
        search("d.jsonl", ("\r\n".repeat(100_000) + LINES).getBytes(WINDOWS)).failed(1, "line 100001");
    }

    @Test
    void readsGzipAndReportsOneCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String line : LINES.lines().toList()) {
            try (OutputStream member = new GZIPOutputStream(packed)) {
                member.write((line + "\n").getBytes(UTF_8));
            }
        }
        assertClean(search("d.jsonl.gz", packed.toByteArray()));
        search("d.jsonl.gz", Arrays.copyOf(packed.toByteArray(), packed.size() - 20))
                .failed(1, "cut short");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("date.csv", CSV.replace("2024-03-02", "02/03/2024"), "line 2", "--date-order"),
                Arguments.of("number.csv", CSV.replace("4.5", "\"1,234\"").replace(".25", ""), "line 2", "--decimal"),
                Arguments.of(
                        "both-orders.csv",
                        CSV.replace("2024-03-02", "02/03/2024")
                                .replace("2023-11-25", "25/11/2023")
                                .replace("2021-01-15", "01/15/2021"),
                        "line 2",
                        "--date-order"),
                Arguments.of("d.jsonl.bz2", "BZh91AY", "d.jsonl.bz2", "unpack it"),
                Arguments.of("error.csv", CSV.replace(",3\n", ",#DIV/0!\n"), "line 5", "#DIV/0!"),
                Arguments.of("wide.csv", CSV.replace("Storm", "Storm, the"), "line 5", "this row 6"),
                Arguments.of("footer.csv", CSV + "Exported by the shop\n", "line 6", "this row 1"),
                Arguments.of("quote.csv", CSV.replace("Storm", "\"Storm"), "line 5", "--no-quotes"),
                Arguments.of("headless.csv", CSV.substring(CSV.indexOf("1,")), "line 1", "--header-line 0"),
                Arguments.of("people.csv", "Ann,ann@example.org\nBo,bo@example.org", "line 1", "--header-line 0"),
                Arguments.of("fence.csv", "```csv\n" + CSV + "```", "fence.csv", "code fence"),
                Arguments.of("cut.json", ARRAY.replace("\n]\n", ""), "line 4", "ends before"),
                Arguments.of("book.xlsx", "PK\3\4", "book.xlsx", "save it as CSV"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aFaultNamesItsPlaceAndCause(String name, String text, String place, String cause) throws IOException {
        search(name, text.getBytes(UTF_8)).failed(1, place, cause);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() throws IOException {
        String text = CSV.replace("2024-03-02", "02/03/2024")
                .replace("4.5", "\"4,500\"")
                .replace("1234.25", "\"1234,25\"");
        assertClean(search("d.csv", text.getBytes(UTF_8), "--date-order", "dmy", "--decimal", "comma"));
    }

    @Test
    void pointsAreThousandsInAColumnWithDecimalCommas() throws IOException {
        Run plain = search("a.tsv", TABS.replace("1234.25", "20000").getBytes(UTF_8));
        Run grouped = search(
                "b.tsv", TABS.replace("1234.25", "20.000").replace("4.5", "4,5").getBytes(UTF_8));
        assertThat(grouped.ok()).isEqualTo(plain.ok());
    }

    static Stream<String> queryFiles() {
        return Stream.of(
                "// checks\r{\"query\": \"café\"},\r\r{\"query\": \"storm\"}",
                "[{\"query\": \"café\"}, {\"n\": [1], \"query\": \"storm\"}]",
                "[\n  {\n    \"query\": \"café\"\n  },\n  {\"query\": \"storm\"},\n]\n",
                "{\n  \"query\": \"café\"\n}\n{\n  \"query\": \"storm\"\n}\n");
    }

    @ParameterizedTest
    @MethodSource("queryFiles")
    void aQueryFilesLayoutDoesNotMatter(String text) throws IOException {
        assertThat(queries(text).ok().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"key\":1,"),
                        second -> assertThat(second).contains("\"key\":3,"));
    }

    @Test
    void aQueryFilesFaultIsPlaced() throws IOException {
        assertThat(queries("\n[\n7,\n{\"query\": \"storm\"}]").ok().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("line 3: expected an object"),
                        second -> assertThat(second).contains("\"key\":3,"));
        queries("\n[\n{\"query\" 7}]").failed(1, "line 3", "invalid JSON");
        queries("```json\n{\"query\": \"storm\"}\n```").failed(1, "code fence");
    }

    @Test
    void aSynonymsFileJoinsTheSchemasThesaurus() throws IOException {
        Path documents = Run.write(folder, "d.jsonl", LINES);
        Path schema = Run.write(folder, "s.json", "{\"thesaurus\": {\"hyponyms\": {\"weather\": [\"storm\"]}}}");
        Path synonyms = Files.write(folder.resolve("s.txt"), "# food\r\ncafé, bistro\r\n".getBytes(WINDOWS));
        Path index = folder.resolve("index");
        Run.davit("index", index, documents, "--synonyms", synonyms).failed(1, "s.txt, line 2", "--encoding");
        Run.davit("index", index, documents, "--schema", schema, "--synonyms", synonyms, "--encoding", "cp1252")
                .ok();
        Run.davit("index", index, documents, "--synonyms", synonyms, "--encoding", "cp1252")
                .ok();
        assertThat(Run.davit("search", index, "bistro | weather", "--json").keys())
                .containsExactly("1", "3");
        Run.davit("index", index, documents, "--synonyms", Run.write(folder, "s.txt", "ship, boat"))
                .failed(1, "thesaurus");
    }

    @Test
    void aColumnOfKeysKeepsItsLeadingZeros() {
        assertThat(table("id,t\n7,ship\n007,ship\n", "ship").keys()).containsExactly("\"007\"", "\"7\"");
    }

    @Test
    void tabSeparatedTextMayHaveBareQuotes() {
        assertThat(table("id\tt\n1\t\"Ahoy\" she said\n2\t6\" nails\n", "ahoy | nails")
                        .keys())
                .containsExactly("1", "2");
    }

    @Test
    void aHeaderIsFoundWithoutAKeyColumn() {
        assertThat(table("Fleet list\nname;port\nTern;Oban, Argyll\nSkua;Wick\n", "port=wick")
                        .keys())
                .containsExactly("2");
    }

    @Test
    void aDataRowIsNotTakenForTheHeader() {
        assertThat(table("name,state\nAustin,TX\nBoise,ID\nSalem,OR\n", "name=*")
                        .keys())
                .containsExactly("1", "2", "3");
        assertThat(table("name,state,\nAustin,TX,a\nBoise,WY,b\n", "name=*").keys())
                .containsExactly("1", "2");
    }

    @Test
    void aLoneRecordWithTextIsNotAWrapper() {
        assertThat(table("{\"title\":\"ship\",\"notes\":[{\"by\":\"ann\"}]}", "ship ann")
                        .keys())
                .containsExactly("1");
    }

    @Test
    void anOptionNamesTheArrayOfRecords() throws IOException {
        byte[] export = ("{\"id\": 9, \"docs\": " + ARRAY + "}").getBytes(UTF_8);
        assertThat(search("d.json", export).err()).contains("for the 3 inside it, give --records 'docs'");
        assertClean(search("d.json", export, "--records", "docs"));
        search("d.json", export, "--records", "pages").failed(1, "d.json, line 1", "no array 'pages'");

        String responses = "{\"a\": {\"b\": []}}\n" + LINES.replaceAll("(?m)^.+$", "{\"a\": {\"b\": [$0]}}");
        assertClean(search("d.jsonl", responses.getBytes(UTF_8), "--records", "a.b"));
    }

    @Test
    void aTableMayHaveNoHeader() {
        assertThat(table("7,ship\n8,boat\n", "column2=ship", "--header-line", "0", "--key", "column1")
                        .keys())
                .containsExactly("7");
        assertThat(table("2023,2024\nship,boat\n", "[2024]=boat", "--header-line", "1")
                        .keys())
                .containsExactly("1");
    }

    @Test
    void textThatIsTakenForATableIsNoted() throws IOException {
        Path notes = Run.write(folder, "notes.txt", "Monday\tsail\nTuesday\trest\n");
        assertThat(Run.davit("search", notes, "rest").err()).contains("--format text");
        assertThat(Run.davit("search", notes, "monday rest", "--format", "text").ok())
                .startsWith("1 hit");
    }

    @Test
    void wordsAreFoundInMarkdownTablesAndStruckText() throws IOException {
        Path page = Run.write(folder, "a.md", "|name|port|\n|-|-|\n|Tern|Oban|\n\n~~Wick~~");
        assertThat(Run.davit("search", page, "\"tern oban\" wick").ok()).startsWith("1 hit");
    }

    @Test
    void readsAFolderOfPages() throws IOException {
        Path pages = folder.resolve("pages");
        Run.write(pages, "a.md", "---\ntitle: \"Tides\"\nlayout: secret\n---\nThe **high** [water](secret.html)");
        Run.write(pages, "sub/plain.TXT", "low water");
        Run.write(pages, ".git/c.txt", "secret");
        Run.write(pages, "d.png", "secret");
        Files.write(
                pages.resolve("b.html"),
                "<meta charset=iso-8859-1><title>Café</title><script>secret()</script><p>deep<p>wa<b>ter</b> cr&egrave;me"
                        .getBytes(WINDOWS));
        assertThat(Run.davit("search", pages, "water", "--json").keys())
                .hasSize(3)
                .anyMatch(key -> key.endsWith("pages/sub/plain.TXT\""));
        assertThat(Run.davit("search", pages, "title=(tides | plain) | title=cafe creme deep")
                        .ok())
                .startsWith("3 hits");
        assertThat(Run.davit("search", pages, "secret").ok()).isEqualTo("No hits\n");

        Files.write(pages.resolve("old.txt"), "café water".getBytes(WINDOWS));
        Run.davit("search", pages, "water").failed(1, "old.txt, line 1", "--encoding");
        assertThat(Run.davit("search", pages, "water", "--skip-bad").ok()).startsWith("3 hits");
    }

    private Run queries(String text) throws IOException {
        Path documents = Run.write(folder, "d.jsonl", LINES);
        return Run.piped(text.getBytes(UTF_8), "search", documents, "--queries", "-", "--json", "--backend", "memory");
    }

    private static Run table(String text, String query, String... options) {
        return Run.piped(
                text.getBytes(UTF_8),
                Stream.concat(Stream.of("search", "-", query, "--json"), Stream.of(options))
                        .toArray());
    }

    private void assertClean(Run run) throws IOException {
        Run clean = search("clean.jsonl", LINES.getBytes(UTF_8));
        assertThat(clean.keys()).containsExactly("1", "2", "3");
        assertThat(run.ok()).isEqualTo(clean.ok());
    }

    private Run search(String name, byte[] content, String... options) throws IOException {
        Path schema = Files.write(folder.resolve("schema.json"), SCHEMA.getBytes(StandardCharsets.UTF_16));
        Path file = Files.write(folder.resolve(name), content);
        return Run.davit(Stream.concat(
                        Stream.of(
                                "search",
                                file,
                                "* | cafe | brucke",
                                "--schema",
                                schema,
                                "--json",
                                "--backend",
                                "memory"),
                        Stream.of(options))
                .toArray());
    }
}
