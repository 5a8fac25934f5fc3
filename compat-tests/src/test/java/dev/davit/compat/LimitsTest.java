package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Results;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.QueryException;
import dev.davit.error.SearchTimeoutException;
import dev.davit.query.Query;
import dev.davit.result.Plan;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input up to the stated limits works, on a small stack too, and input past them is refused. */
class LimitsTest extends OnEachBackend {
    private static final int WORDS = 5_000;
    private static final int DEPTH = 200;
    private static final int STACK_BYTES = 768 * 1024;

    @ParameterizedTest
    @CsvSource({"' ', '', 1", "' | ', '', 2", "' &! ', '', 1", "' ', '\"', 1"})
    void aFlatQueryOfThousandsOfWordsWorks(String operator, String quote, int hits) throws Exception {
        FullTextIndex<Integer> index = indexOf(words(" "), "w0", "other");
        assertWorksOnASmallStack(index, quote + words(operator) + quote, hits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            `(`              ; `)`
            `(a | a & `      ; `)^1`
            `(a &! x &! (x & `; `))`
            `(a | `          ; `)@1`
            `Unspecified=`   ; ``
            `a ~ `           ; ``
            `a > `           ; ``
            `(`              ; ` ~> a)`
            `(a | a & a > `  ; `)`
            """)
    void theDeepestNestingWorksAndADeeperOneIsRefused(String open, String close) throws Exception {
        FullTextIndex<Integer> index = indexOf(numbered("a ".repeat(2 * DEPTH + 1)), "b");
        int levelsEach = (int) open.chars().filter(c -> "(=~>".indexOf(c) >= 0).count() + (close.contains("~") ? 1 : 0);
        int times = DEPTH / levelsEach;
        assertWorksOnASmallStack(index, numbered(open.repeat(times) + "a" + close.repeat(times)), 1);
        assertRefused(index, open.repeat(DEPTH + 1) + "a" + close.repeat(DEPTH + 1), "nested more than 200");
        assertRefused(index, open.repeat(50_000), "nested more than 200");
    }

    /** Every link matches in many ways, which must not multiply. */
    @ParameterizedTest
    @ValueSource(strings = {"a ~ ", "a > ", "a ~> "})
    void aChainOfOneWordTakesNoExponentialTime(String link) throws Exception {
        assertWorksOnASmallStack(indexOf("a ".repeat(51)), link.repeat(50) + "a", 1);
    }

    @Test
    void aLongPhrasesPlanCountsEveryLink() {
        Random random = new Random(1);
        List<String> words = IntStream.range(0, 70).mapToObj(i -> "w" + i).toList();
        List<Integer> intact = random.ints(15, 1, words.size() + 1).boxed().toList();
        // Each text has every word, but its row breaks after so many.
        FullTextIndex<Integer> index = indexOf(intact.stream()
                .map(n -> String.join(" ", words.subList(0, n)) + " x "
                        + String.join(" ", words.subList(n, words.size())))
                .toArray(String[]::new));
        Plan.Step step =
                index.search(Query.phrase(String.join(" ", words))).plan().root();
        for (int length = words.size(); length > 1; length--) {
            int needed = length;
            assertThat(step.resultingDocumentCount())
                    .isEqualTo(intact.stream().filter(n -> n >= needed).count());
            step = step.children().get(0);
        }
    }

    @Test
    void aBuiltQueryThatIsTooDeepIsRefused() {
        Query deep = Stream.iterate(
                        Query.word("a"), query -> Query.word("b").or(query).boost(1))
                .skip(50_000)
                .findFirst()
                .orElseThrow();
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> indexOf("a").search(deep))
                .withMessageContaining("nested more than");
    }

    @Test
    void eachLimitIsNamed() {
        FullTextIndex<Integer> index = indexOf("a");
        assertThat(keys(index, "a ".repeat(20_000))).containsExactly(1);
        assertRefused(index, "a ".repeat(20_001), "more than 20000 words");
        assertRefused(index, "a-".repeat(20_001), "more than 20000 words");
        assertRefused(index, "a*-".repeat(20_001), "more than 20000 words");
        assertRefused(index, " ".repeat(1_000_001), "longer than 1000000");
        assertRefused(index, "?" + "a".repeat(256), "longer than 255");
        assertRefused(index, "a".repeat(10_000) + "*", "longer than 10000");
        assertRefused(index, "(a^100000)^100000", "multiply to more than");
    }

    @Test
    void extremeNumbersStayInRange() {
        FullTextIndex<Integer> index = open(backend.builder().field("f", f -> f.boost(1e9)));
        index.add(Document.of(1).field("f", "a b"));
        assertThat(best(index, "a^1000000000").score()).isFinite().isGreaterThan(1e17);
        assertThat(best(index, "a^0").score()).isZero();
        assertThat(keys(index, "b ~2147483647 a")).containsExactly(1);
        assertThat(keys(index, "(a | b)@2147483647")).isEmpty();
    }

    @Test
    void pathologicalWildcardAndFuzzyWordsAreAnswered() throws Exception {
        String alphabet = "abcdefghijklmnopqrstuvwxyz";
        FullTextIndex<Integer> index = indexOf("a".repeat(10_000), "a".repeat(40) + "b", alphabet.repeat(9));
        assertWorksOnASmallStack(index, "*a*a*a*a*a*a*a*a*b", 1);
        assertWorksOnASmallStack(index, "*a".repeat(2_000), 1);
        assertWorksOnASmallStack(index, "*a" + "%".repeat(300), 1);
        assertWorksOnASmallStack(index, "%".repeat(10_000), 1);
        assertWorksOnASmallStack(index, "?30,30?" + alphabet.repeat(8), 1);
        assertWorksOnASmallStack(index, "?255,255?" + alphabet.repeat(9), 2);
    }

    @Test
    void aTimeLimitStopsEveryKindOfCallAndHarmsNothing() {
        FullTextIndex<Integer> index = indexOf("ship");
        Results<Integer> late = index.search("sh*").within(Duration.ZERO);
        List.<Runnable>of(late::all, late::count, late::plan, () -> late.explain(1))
                .forEach(call ->
                        assertThatExceptionOfType(SearchTimeoutException.class).isThrownBy(call::run));
        assertThat(late.within(Duration.ofSeconds(Long.MAX_VALUE)).top(1).get(0).fields())
                .hasSize(1);
    }

    /** Each of these queries tries a thousand long patterns on a thousand long terms. */
    @ParameterizedTest
    @ValueSource(strings = {"?200,9?%s", "*%s*"})
    void aTimeLimitStopsExpansion(String form) {
        Random random = new Random(1);
        String letters =
                random.ints(50_000, 'a', 'e').mapToObj(Character::toString).collect(Collectors.joining());
        AtomicInteger next = new AtomicInteger();
        Supplier<String> word = () -> letters.substring(next.get(), next.incrementAndGet() + 199);
        FullTextIndex<Integer> index =
                indexOf(Stream.generate(word).limit(1_000).toArray(String[]::new));
        String query =
                Stream.generate(() -> form.formatted(word.get())).limit(1_000).collect(Collectors.joining("|"));
        Results<Integer> results = index.search(query).within(Duration.ofMillis(10));
        List.<Runnable>of(() -> results.top(1), results::count, results::plan)
                .forEach(call ->
                        assertThatExceptionOfType(SearchTimeoutException.class).isThrownBy(call::run));
    }

    private static void assertWorksOnASmallStack(FullTextIndex<Integer> index, String text, int hits) throws Exception {
        FutureTask<Void> task = new FutureTask<>(
                () -> {
                    Query query = index.snapshot().parse(text);
                    assertThat(Query.parse(query.toString()).equals(query))
                            .as("prints and parses back")
                            .isTrue();
                    Results<Integer> results = index.search(query);
                    assertThat(results.count()).isEqualTo(hits);
                    assertThat(results.all()).hasSize(hits);
                    Hit<Integer> best = results.top(1).get(0);
                    assertThat(best.fields().get("Unspecified").locations()).isNotEmpty();
                    assertThat(results.explain(best.key())).isPresent();
                    Plan plan = results.plan();
                    assertThat(plan.root().resultingDocumentCount()).isEqualTo(hits);
                    assertThat(List.of(plan.toString(), plan.toJson(), plan.toDot()))
                            .allMatch(drawing -> drawing.contains("QueryPart"));
                },
                null);
        Thread thread = new Thread(null, task, "small stack", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        task.get();
    }

    private static void assertRefused(FullTextIndex<Integer> index, String query, String message) {
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> index.search(query))
                .withMessageContaining(message);
    }

    /** Turns each {@code a} into a word of its own, counting from the left. */
    private static String numbered(String text) {
        AtomicInteger next = new AtomicInteger();
        return Pattern.compile("\\ba\\b").matcher(text).replaceAll(match -> "a" + next.getAndIncrement());
    }

    private static String words(String separator) {
        return IntStream.range(0, WORDS).mapToObj(i -> "w" + i).collect(Collectors.joining(separator));
    }
}
