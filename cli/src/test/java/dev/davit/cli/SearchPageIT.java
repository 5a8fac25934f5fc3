package dev.davit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Uses the search page as a person would, in headless Chromium. Leaves a screenshot in {@code target}. */
class SearchPageIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static Serving island;
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--window-size=1280,860",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root with its sandbox.
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .withTimeout(PATIENCE)
                        .build(),
                options);
        island = new Serving("../examples/island.jsonl", "--schema", "../examples/schema.json", "--time-limit", 60_000);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
        if (island != null) {
            island.close();
        }
    }

    @Test
    void hitsFollowTheTyping() {
        open(island);
        press("light");
        eventually(() -> assertThat(texts(".hit mark")).contains("lighthouse"));
        press("house keep");
        eventually(() -> assertThat(texts(".hit mark")).containsExactly("lighthouse", "keeper"));
        assertThat(texts("#summary").get(0)).startsWith("1 hit in ");
        browser.navigate().refresh();
        eventually(() -> assertThat(texts(".hit h3")).containsExactly("The lighthouse"));
        press(Keys.ESCAPE);
        eventually(() -> assertThat(texts(".hit")).isEmpty());
    }

    @Test
    void theKeyboardTakesCompletionsAndCorrections() {
        open(island);
        press("marma");
        eventually(() -> assertThat(texts(".suggestion")).containsExactly("marmalade"));
        press(Keys.DOWN, Keys.ENTER);
        assertThat(typed()).isEqualTo("marmalade ");
        press(Keys.ESCAPE, "pufins ");
        eventually(() -> assertThat(texts(".suggestion")).containsExactly("Did you mean puffins"));
        press(Keys.DOWN, Keys.ENTER);
        assertThat(typed()).startsWith("puffins ");
    }

    @Test
    void theKeyboardReachesMoreHitsAndTheBoxAgain() {
        open(island);
        press("the ");
        eventually(() -> assertThat(texts("#parsed")).containsExactly("the"));
        assertThat(texts(".hit")).hasSize(10);
        Stream.generate(() -> Keys.DOWN).limit(11).forEach(SearchPageIT::press);
        press(Keys.ENTER);
        eventually(() -> assertThat(texts(".hit")).hasSizeGreaterThan(10).doesNotHaveDuplicates());
        press("/", "gale");
        assertThat(typed()).isEqualTo("the gale");
    }

    @Test
    void anErrorIsShownAtItsPlaceUntilItIsMended() {
        open(island);
        browser.findElement(By.cssSelector("option[value=davit]")).click();
        browser.findElement(By.id("query")).sendKeys("ship & (storm");
        eventually(() -> assertThat(texts("#error code, #error mark, #error span"))
                .containsExactly("ship & (storm", "(", "the bracket opened here is never closed"));
        press(")");
        eventually(() -> assertThat(texts("#plan > li > .step .what")).containsExactly("Intersect"));
        assertThat(texts("#error")).containsExactly("");
        assertThat(texts("#plan > li > ul > li .what")).containsExactlyInAnyOrder("SHIP", "STORM");
        assertThat(texts("#plan > li > .step .count")).containsExactly("1");
        assertThat(texts("#plan .time")).hasSize(3).allMatch(time -> time.matches("[\\d.]+ (µs|ms)"));
        assertThat(texts("#lucene").get(0)).contains("+", "SHIP", "STORM");
    }

    @Test
    void markupInDocumentsAndQueriesStaysText() throws IOException {
        String markup = "<img src=x onerror=alert(1)>";
        Path documents = Run.write(
                folder,
                "a.jsonl",
                "{'id': '@', 'title': '@ ship', '@': 'ship @'}"
                        .replace("@", markup)
                        .replace('\'', '"'));
        try (Serving serving = new Serving(documents, "--syntax", "simple", "--time-limit", 60_000)) {
            open(serving);
            press(markup + " shi");
            eventually(() -> assertThat(texts(".suggestion")).containsExactly(markup + " ship"));
            press("p");
            eventually(() -> assertThat(texts(".hit h3, .hit .field")).containsExactly(markup + " ship", markup));
            eventually(() -> assertThat(texts("#plan .what")).contains("<IMG", "SHIP"));
            assertThat(texts(".hit .facts").get(0)).startsWith(markup);
            browser.findElement(By.cssSelector("option[value=davit]")).click();
            eventually(() -> assertThat(texts("#error code").toString()).contains("<img src=x"));
            assertThat(browser.findElements(By.cssSelector("#below img, main img")))
                    .isEmpty();
        }
    }

    @Test
    void aNewlyCommittedDocumentIsFoundAndOpens() throws IOException {
        Path index = folder.resolve("a.index");
        Path schema = Run.write(folder, "schema.json", "{\"fields\": {\"body\": {\"stored\": true}}}");
        Run.davit("index", index, Run.write(folder, "a.txt", "ship"), "--schema", schema)
                .ok();
        try (Serving serving = new Serving(index, "--time-limit", 60_000)) {
            open(serving);
            press("boat ");
            eventually(() -> assertThat(texts("#summary").get(0)).startsWith("No hits"));
            Run.davit("index", index, Run.write(folder, "b.txt", "boat " + "wave ".repeat(99) + "end"))
                    .ok();
            press(Keys.ENTER);
            eventually(
                    () -> assertThat(texts(".hit p")).singleElement().asString().endsWith("…"));
            assertThat(texts("#documents")).containsExactly("2 documents");
            press(Keys.DOWN, Keys.ENTER);
            eventually(() -> assertThat(texts(".hit p").get(0)).endsWith("wave end"));
        }
        press("/", "x");
        eventually(() -> assertThat(texts("#error")).containsExactly("the server does not answer"));
    }

    @Test
    void anAddressOpensOnItsQueryAndThePageFitsItsWindow() throws IOException {
        browser.get(island.address + "#syntax=box&q=\"north+head\"+");
        eventually(() -> assertThat(texts("#parsed")).containsExactly("\"north head\""));
        press("s", "t");
        eventually(() -> assertThat(texts("#parsed").get(0)).contains("st*"));
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        Files.write(Path.of("target/search-page.png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static void open(Serving serving) {
        browser.get(serving.address.toString());
        eventually(() -> assertThat(texts("#help").get(0)).isNotEmpty());
    }

    private static void press(CharSequence... keys) {
        for (CharSequence key : keys) {
            browser.switchTo().activeElement().sendKeys(key);
        }
    }

    private static String typed() {
        return browser.findElement(By.id("query")).getDomProperty("value");
    }

    /** Reads in one step, since the page may replace the elements between two. */
    private static List<String> texts(String selector) {
        List<?> texts = (List<?>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent.trim())", selector);
        return texts.stream().map(String::valueOf).toList();
    }

    private static void eventually(Runnable assertion) {
        long start = System.nanoTime();
        while (true) {
            try {
                assertion.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        }
    }

    /** Finds a program by the system property of its name, or else on the PATH. */
    private static File program(String name) {
        return Stream.concat(
                        Stream.ofNullable(System.getProperty(name)).map(File::new),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(directory -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("install " + name + ", or give its place as -D" + name + "=FILE"));
    }
}
