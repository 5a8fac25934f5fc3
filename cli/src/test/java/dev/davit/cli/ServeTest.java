package dev.davit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    private static final Path ISLAND = Path.of("../examples/island.jsonl");
    private static final Path SCHEMA = Path.of("../examples/schema.json");

    private static Serving island;

    @TempDir
    Path folder;

    private record Reply(int status, String head, String body) {
        String ok() {
            assertThat(status).as(body).isEqualTo(200);
            return Run.withoutTimes(body);
        }

        void refused(int expectedStatus, String reason) {
            assertThat(status).as(body).isEqualTo(expectedStatus);
            assertThat(body).startsWith("{\"error\":").contains(reason);
        }
    }

    @BeforeAll
    static void serve() {
        island = new Serving(ISLAND, "--schema", SCHEMA);
    }

    @AfterAll
    static void stop() {
        island.close();
    }

    @Test
    void theManualsRequestsGetTheAnswersShown() throws IOException {
        List<MatchResult> examples = Pattern.compile("\\$ curl '127\\.0\\.0\\.1:7373(.*)'\n(.*\n)")
                .matcher(Files.readString(Path.of("../docs/serve.md")))
                .results()
                .toList();
        assertThat(examples).hasSizeGreaterThan(2);
        for (MatchResult example : examples) {
            assertThat(rounded(get(island, example.group(1)).body)).isEqualTo(rounded(example.group(2)));
        }
    }

    @Test
    void thePageNeedsNothingFromOutside() throws IOException {
        assertThat(get(island, "/").head).containsIgnoringCase("Content-Security-Policy: default-src 'none'");
        for (String file : List.of("/", "/page.js", "/views.js", "/page.css")) {
            assertThat(get(island, file).ok()).isNotEmpty().doesNotContain("://");
        }
        assertThat(send(island, "HEAD / HTTP/1.1", "Host: localhost").ok()).isEmpty();
        get(island, "/../version.properties").refused(404, "no such page");
        get(island, "/api/remove").refused(404, "search");
    }

    @Test
    void hitsComeInPagesAndThePlanWithTheLuceneQuery() throws IOException {
        assertThat(keys("/api/search?q=the&offset=2&limit=3"))
                .isEqualTo(keys("/api/search?q=the").subList(2, 5));
        assertThat(get(island, "/api/plan?syntax=davit&q=" + encoded("ship & storm"))
                        .ok())
                .contains("\"query\":\"ship & storm\"", "\"kind\":\"Intersect\"", "\"luceneQuery\":\"+", "STORM");
    }

    @Test
    void theMemoryBackendServesTextOutsideAscii() throws IOException {
        try (Serving memory = new Serving(Run.write(folder, "a.jsonl", "{\"t\": \"Brücke\"}"), "--backend", "memory")) {
            assertThat(get(memory, "/api/search?q=br%C3%BCcke").ok()).contains("\"text\":\"Brücke\",\"matched\":true");
            assertThat(get(memory, "/api/plan?q=a").ok()).doesNotContain("luceneQuery");
        }
    }

    @Test
    void badParametersAreNamed() throws IOException {
        get(island, "/api/search?limit=101").refused(400, "limit must be a whole number from 0 to 100");
        get(island, "/api/search?offset=-1").refused(400, "offset must be");
        get(island, "/api/search?query=a").refused(400, "unknown parameter 'query'");
        get(island, "/api/search?q=a&q=b").refused(400, "q is given twice");
        get(island, "/api/search?q=%FC").refused(400, "UTF-8");
        get(island, "/api/search?syntax=sql").refused(400, "one of box, davit");
    }

    @Test
    void onlySmallReadingRequestsForThisMachineAreAnswered() throws IOException {
        for (String host : List.of("Host: other.example", "Host: localhost.example:80", "Accept: */*")) {
            send(island, "GET /api/info HTTP/1.1", host).refused(403, "Host");
            send(island, "GET / HTTP/1.1", host).refused(403, "Host");
        }
        send(island, "GET /api/info HTTP/1.1", "Host: LOCALHOST:9").ok();
        send(island, "GET /api/info HTTP/1.1", "Host: localhost", "Sec-Fetch-Site: cross-site")
                .refused(403, "other sites");
        send(island, "DELETE /api/info HTTP/1.1", "Host: localhost").refused(405, "only GET");
        send(island, "GET /api/info HTTP/1.1", "Host: localhost", "Content-Length: 99999999")
                .refused(413, "body");
        get(island, "/api/search?q=" + "a".repeat(20_000)).refused(414, "16384");
    }

    @Test
    void aLongSearchIsGivenUp() throws IOException {
        String words = IntStream.range(0, 3_000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        String heavy = IntStream.range(0, 500).mapToObj(i -> "?9,9?w" + i).collect(Collectors.joining("|"));
        try (Serving hurried = new Serving(Run.write(folder, "a.txt", words), "--time-limit", 1, "--syntax", "davit")) {
            get(hurried, "/api/search?q=" + encoded(heavy)).refused(503, "its limit of 1 ms");
            get(hurried, "/api/plan?q=" + encoded(heavy)).refused(503, "its limit of 1 ms");
            get(hurried, "/api/info").ok();
        }
    }

    @Test
    void whatIsCommittedMeanwhileIsFound() throws IOException {
        Path index = folder.resolve("a.index");
        Run.davit("index", index, Run.write(folder, "a.jsonl", "{\"id\": 1, \"t\": \"ship\"}"))
                .ok();
        try (Serving serving = new Serving(index)) {
            assertThat(get(serving, "/api/search?q=boat").ok()).contains("\"total\":0");
            Run.davit("index", index, Run.write(folder, "b.jsonl", "{\"id\": 2, \"u\": \"boat\"}"))
                    .ok();
            assertThat(get(serving, "/api/search?q=u:boat").ok())
                    .contains("\"total\":1,\"documents\":2", "{\"name\":\"u\",\"matches\":1}");
        }
    }

    @Test
    void whatStopsItFromStartingIsNamed() {
        Run.davit("serve", ISLAND, "--port", island.address.getPort()).failed(1, "port ", "--port");
        Run.davit("serve", ISLAND, "--port", 70_000).failed(2, "--port");
        Run.davit("serve", ISLAND, "--syntax", "sql").failed(2, "'sql'", "box");
        Run.davit("serve", folder.resolve("absent")).failed(1, "no such file");
    }

    private static List<String> keys(String target) throws IOException {
        return Pattern.compile("\"key\":\"[^\"]+")
                .matcher(get(island, target).ok())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String rounded(String json) {
        return Run.withoutTimes(json).replaceAll("(\\.\\d{2})\\d+", "$1");
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    private static Reply get(Serving serving, String target) throws IOException {
        return send(serving, "GET " + target + " HTTP/1.1", "Host: " + serving.address.getAuthority());
    }

    /** Java's HTTP client does not let a program choose the Host header. */
    private static Reply send(Serving serving, String... lines) throws IOException {
        try (Socket socket = new Socket(serving.address.getHost(), serving.address.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            socket.shutdownOutput();
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }
}
