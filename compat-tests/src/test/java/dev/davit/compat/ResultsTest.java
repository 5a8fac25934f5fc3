package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.Results;
import dev.davit.TermNode;
import dev.davit.compat.support.Backends;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.error.QueryException;
import dev.davit.internal.JsonValue;
import dev.davit.query.Query;
import dev.davit.result.Explanation;
import dev.davit.result.Plan;
import dev.davit.schema.Scoring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultsTest extends OnEachBackend {

    @Test
    void scoresFollowTheChosenFormula() {
        double idf = Math.log(1 + 2.5 / 1.5);
        Map.of(
                        Scoring.bm25(), idf * 2 * 2.2 / (2 + 1.2 * (0.25 + 0.75 * 4 / 2)),
                        Scoring.bm25(2, 0.5), idf * 2 * 3 / (2 + 2 * (0.5 + 0.5 * 4 / 2)),
                        Scoring.tfIdf(), (1 + Math.log(4 / 2.0)) * Math.sqrt(2 / 4.0))
                .forEach((scoring, score) -> assertThat(
                                best(indexOf(backend.builder().scoring(scoring), "ship a ship b", "c", "d"), "ship")
                                        .score())
                        .isCloseTo(score, withinPercentage(1e-3)));
    }

    @Test
    void pagesOfTiedHitsNeitherRepeatNorSkip() {
        Results<Integer> results =
                indexOf(Collections.nCopies(50, "ship").toArray(String[]::new)).search("ship");
        List<Integer> paged = new ArrayList<>();
        IntStream.range(0, 9)
                .forEach(page -> paged.addAll(results.page(7 * page, 7).keys()));
        assertThat(paged)
                .hasSize(50)
                .doesNotHaveDuplicates()
                .isEqualTo(results.all().keys());
        assertThat(results.top(0)).isEmpty();
        assertThat(results.page(48, Integer.MAX_VALUE)).hasSize(2);
        assertThat(results.page(Integer.MAX_VALUE, Integer.MAX_VALUE)).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> results.page(-1, 1));
    }

    @Test
    void anUnknownFieldSuggestsTheNearest() {
        FullTextIndex<Integer> index = open(backend.builder().field("title").field("body"));
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> index.search("ship titel=x"))
                .withMessage("unknown field 'titel'; did you mean 'title'?")
                .extracting(QueryException::position)
                .isEqualTo(5);
        assertThatExceptionOfType(QueryException.class)
                .isThrownBy(() -> index.search(Query.word("x").in("bdy")));
    }

    @Test
    void builtAndParsedQueriesCombine() {
        FullTextIndex<Integer> index = indexOf("old ship", "old boat", "new ship", "");
        Query parsed = index.snapshot().parse("ship | boat");
        assertThat(index.search(parsed.andNot(Query.prefix("ne"))).all().keys()).containsExactlyInAnyOrder(1, 2);
        assertThat(index.search(Query.all().andNot(parsed)).all().keys()).containsExactly(4);
        assertThat(index.search(Query.none()).count()).isZero();
        assertThat(index.search(Query.word("ship | boat")).count()).isZero();
        assertThat(keys(index, "(old | ship | new)@2")).containsExactly(1, 3);
    }

    @Test
    void matchedPhrasesComeFromTheCallersText() {
        String text = "Storm! An old  ship, a ship, a SHIP and the Old Ship";
        FullTextIndex<Integer> index = indexOf(text, "ship");
        Hit<Integer> hit = best(index, "old ship storm");
        assertThat(hit.phrases(text)).containsExactly(entry("Unspecified", List.of("old ship", "ship", "Storm")));
        assertThatIllegalArgumentException().isThrownBy(() -> hit.phrases("Storm"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hit.phrases(Document.of(2).text(text)));
        assertThat(index.search("ship").all().phrases(keys -> Map.of(2, "ship")))
                .containsExactly(entry(2, Map.of("Unspecified", List.of("ship"))));
    }

    @Test
    void matchedPhrasesCrossValuesAndKeepChineseTogether() {
        FullTextIndex<Integer> index = indexOf();
        Document<Integer> document = Document.of(1).field("tags", "old", "ship").field("body", "我喜欢图书馆");
        index.add(document);
        assertThat(best(index, "\"old ship\" 图书").phrases(document))
                .isEqualTo(Map.of("tags", List.of("old ship"), "body", List.of("图书")));
    }

    @Test
    void hitsReorderByOneField() {
        FullTextIndex<Integer> index =
                open(backend.builder().field("title", f -> f.boost(9)).field("body"));
        index.addAll(List.of(
                Document.of(1).field("title", "ship"),
                Document.of(2).field("body", "ship a b"),
                Document.of(3).field("body", "ship")));
        assertThat(index.search("ship").all().keys()).containsExactly(1, 3, 2);
        assertThat(index.search("ship").all().orderByField("BODY").keys()).containsExactly(3, 2, 1);
    }

    @Test
    void termsAreWalkedByCodePointOverLiveDocuments() {
        FullTextIndex<Integer> index = indexOf(
                backend.builder().thesaurus(t -> t.synonyms("tv", "s set")), "s🦊 s\uFFEE ship", "ship tv", "sunk");
        index.remove(3);
        TermNode s = index.snapshot().terms().then("S");
        assertThat(s.children()).extracting(TermNode::prefix).containsExactly("SE", "SH", "S\uFFEE", "S🦊");
        assertThat(s.terms()).containsExactly("S", "SET", "SHIP", "S\uFFEE", "S🦊");
        assertThat(s.then("HIP").documentCount()).isEqualTo(2);
        assertThat(s.then("UNK").documentCount()).isZero();
        assertThat(index.snapshot().terms().documentCount()).isZero();
        assertThat(index.snapshot().fieldLengths(1)).contains(Map.of("Unspecified", 3));
        assertThat(index.snapshot().fieldLengths(3)).isEmpty();
    }

    @Test
    void anExplanationGivesTheFiguresOfTheScore() {
        Results<Integer> results = indexOf("ship a ship b", "c", "d").search("ship^3");
        Explanation explanation = results.explain(1).orElseThrow();
        assertThat(explanation.value()).isCloseTo(results.top(1).get(0).score(), withinPercentage(1e-3));
        assertThat(explanation.details().get(0).details().get(0).details())
                .extracting(Explanation::value)
                .containsExactly(2.0, 4.0, 2.0, 1.0, 3.0, 3.0);
        assertThat(explanation.toString()).contains("term SHIP, BM25");
        assertThat(results.explain(2)).isEmpty();
        assertThat(results.explain(9)).isEmpty();
    }

    @Test
    void aPlanIsTimedAndDrawnThreeWays() {
        Plan plan = indexOf("ship storm", "ship").plan("ship & storm");
        Plan.Step root = plan.root();
        assertThat(root.exclusiveTime()).isPositive();
        assertThat(root.inclusiveTime())
                .isEqualTo(root.exclusiveTime()
                        .plus(root.children().get(0).inclusiveTime())
                        .plus(root.children().get(1).inclusiveTime()));
        assertThat(plan.toString())
                .containsSubsequence("#3 Intersect", "\n  #1 QueryPart STORM", "\n  #2 QueryPart SHIP");
        assertThat(plan.toDot()).startsWith("digraph").contains("n3 -> n1", "n3 -> n2");
        assertThat(plan.backendQuery().isPresent()).isEqualTo(backend == Backends.LUCENE);
    }

    @Test
    void aTermStaysTextInAPlansDrawings() {
        Plan plan = indexOf(backend.builder().tokenizer(t -> t.splitOnPunctuation(false)), "x")
                .search(Query.word("a\"];\\n&lt;"))
                .plan();
        assertThat(JsonValue.parse(plan.toJson()).get("text").text()).isEqualTo("A\"];\\N&LT;");
        assertThat(plan.toDot()).contains("A\\\"];\\\\N&amp;LT;");
    }
}
