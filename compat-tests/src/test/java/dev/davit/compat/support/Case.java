package dev.davit.compat.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.davit.Hit;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.error.QueryException;
import dev.davit.internal.Json;
import dev.davit.internal.JsonValue;
import dev.davit.result.FieldMatch;
import dev.davit.result.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One query of a {@link Suite} with its right answer. */
public record Case(JsonValue json) {
    private static final double TOLERANCE = 2e-5;

    public String query() {
        Object query = json.get("query").value();
        return query instanceof String text ? text : Json.write(query);
    }

    /** Runs the query and says what is wrong with the answer, if anything. */
    public Optional<String> fault(Snapshot<?> snapshot) {
        boolean refused = json.find("error").isPresent();
        try {
            Results<?> results = snapshot.search(query());
            if (refused) {
                return Optional.of("the query was not refused");
            }
            check(results);
            return Optional.empty();
        } catch (QueryException e) {
            return refused ? Optional.empty() : Optional.of("refused: " + e.getMessage());
        } catch (AssertionError e) {
            return Optional.of(e.getMessage().replaceAll("\\s+", " "));
        }
    }

    private void check(Results<?> results) {
        List<? extends Hit<?>> ranked = results.all();
        Map<String, Hit<?>> hits =
                ranked.stream().collect(Collectors.toMap(hit -> hit.key().toString(), hit -> hit));
        assertThat(hits.keySet()).as("keys").containsExactlyInAnyOrderElementsOf(keys());
        assertThat(results.count()).as("count").isEqualTo(ranked.size());
        assertThat(ranked.stream().map(hit -> -hit.score()).toList())
                .as("order")
                .isSorted();
        members("scores")
                .forEach((key, score) ->
                        assertClose("score of " + key, hits.get(key).score(), score.number()));
        members("details").forEach((key, fields) -> checkDetails(hits.get(key), fields.members()));

        List<? extends Hit<?>> top = results.top(3);
        assertThat(top).as("top three").hasSize(Math.min(3, ranked.size()));
        for (int rank = 0; rank < top.size(); rank++) {
            String key = top.get(rank).key().toString();
            assertThat(hits).as("top three").containsKey(key);
            assertClose(
                    "top score " + rank, top.get(rank).score(), ranked.get(rank).score());
            assertClose(
                    "top hit " + rank, hits.get(key).score(), ranked.get(rank).score());
        }
        json.find("plan")
                .ifPresent(plan -> checkPlan(JsonValue.parse(results.plan().toJson()), plan));
    }

    private List<String> keys() {
        return json.find("scores").isPresent()
                ? List.copyOf(members("scores").keySet())
                : json.get("keys").elements().stream()
                        .map(key -> key.value().toString())
                        .toList();
    }

    private Map<String, JsonValue> members(String name) {
        return json.find(name).map(JsonValue::members).orElse(Map.of());
    }

    private static void checkDetails(Hit<?> hit, Map<String, JsonValue> fields) {
        assertThat(hit.fields().keySet()).as("fields of %s", hit.key()).isEqualTo(fields.keySet());
        fields.forEach((name, wanted) -> {
            FieldMatch found = hit.fields().get(name);
            String place = name + " of " + hit.key();
            List<Location> first = wanted.get("first").elements().stream()
                    .map(JsonValue::elements)
                    .map(at -> new Location(
                            (int) at.get(0).number(), (int) at.get(1).number(), (int)
                                    at.get(2).number()))
                    .toList();
            assertClose(place, found.score(), wanted.get("score").number());
            assertThat(found.locations()).as(place).hasSize((int)
                    wanted.get("count").number());
            assertThat(found.locations().subList(0, first.size())).as(place).isEqualTo(first);
        });
    }

    /** Asserts that a plan, as JSON, is the wanted one. */
    public static void checkPlan(JsonValue found, JsonValue wanted) {
        String step = "plan step " + wanted.get("executionOrder").value() + ": ";
        for (String name : List.of(
                "kind", "executionOrder", "resultingDocumentCount", "documentFiltersApplied", "fieldFiltersApplied")) {
            assertThat(found.find(name).map(JsonValue::value))
                    .as(step + name)
                    .isEqualTo(wanted.find(name).map(JsonValue::value));
        }
        wanted.find("text")
                .ifPresent(text -> assertThat(
                                found.find("text").map(JsonValue::text).orElse(""))
                        .as(step + "text")
                        .isEqualToIgnoringCase(text.text()));
        wanted.find("weighting")
                .ifPresent(weighting -> assertClose(
                        step + "weighting",
                        found.find("weighting").map(JsonValue::number).orElse(Double.NaN),
                        weighting.number()));
        List<JsonValue> children =
                wanted.find("children").map(JsonValue::elements).orElse(List.of());
        assertThat(found.get("children").elements().size())
                .as(step + "children")
                .isEqualTo(children.size());
        for (int i = 0; i < children.size(); i++) {
            checkPlan(found.get("children").elements().get(i), children.get(i));
        }
    }

    private static void assertClose(String what, double found, double wanted) {
        assertThat(found).as(what).isCloseTo(wanted, within(TOLERANCE * Math.abs(wanted)));
    }
}
