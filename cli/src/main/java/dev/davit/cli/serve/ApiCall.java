package dev.davit.cli.serve;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.davit.Hit;
import dev.davit.Results;
import dev.davit.Snapshot;
import dev.davit.cli.output.Excerpt;
import dev.davit.cli.output.JsonLayout;
import dev.davit.cli.output.Suggestions;
import dev.davit.error.SearchTimeoutException;
import dev.davit.query.Query;
import dev.davit.result.Plan;
import dev.davit.result.Snippet;
import dev.davit.result.SnippetOptions;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/** One request to the JSON API, answered from one snapshot within one time limit. */
final class ApiCall {
    private static final int MOST_HITS = 100;
    private static final int FURTHEST_OFFSET = 10_000;
    private static final int LONGEST_SNIPPET = 20_000;
    private static final int MOST_COMPLETIONS = 20;

    private final Site site;
    private final Snapshot<?> snapshot;
    private final long start = System.nanoTime();

    ApiCall(Site site, Snapshot<?> snapshot) {
        this.site = site;
        this.snapshot = snapshot;
    }

    /** Returns the answer as JSON. */
    String answer(URI address) {
        return JsonLayout.line(json -> {
            switch (address.getRawPath()) {
                case "/api/info" -> info(json);
                case "/api/search" -> search(new Parameters(address, "q", "syntax", "offset", "limit", "length"), json);
                case "/api/suggest" -> suggest(new Parameters(address, "q", "limit"), json);
                case "/api/plan" -> plan(new Parameters(address, "q", "syntax"), json);
                default -> throw new Refusal(HTTP_NOT_FOUND, "the API has info, search, suggest and plan");
            }
        });
    }

    private void info(JsonGenerator json) throws IOException {
        json.writeStringField("name", site.name());
        json.writeNumberField("documents", snapshot.size());
        json.writeFieldName("syntaxes");
        json.writeArray(
                site.syntaxes().toArray(String[]::new), 0, site.syntaxes().size());
    }

    private void search(Parameters asked, JsonGenerator json) throws IOException {
        int offset = asked.number("offset", 0, 0, FURTHEST_OFFSET);
        int limit = asked.number("limit", 10, 0, MOST_HITS);
        SnippetOptions snippets = SnippetOptions.defaults()
                .withLength(asked.number("length", 200, 1, LONGEST_SNIPPET))
                .withMergedMatches(true);
        Results<?> results = snapshot.search(parse(asked));
        List<? extends Hit<?>> hits = results.within(timeLeft()).page(offset, limit);
        json.writeNumberField("micros", (System.nanoTime() - start) / 1000);
        json.writeNumberField("total", results.within(timeLeft()).count());
        json.writeNumberField("documents", snapshot.size());
        json.writeArrayFieldStart("hits");
        for (Hit<?> hit : hits) {
            checkTime();
            json.writeStartObject();
            JsonLayout.writeKeyAndScore(hit, json);
            json.writeArrayFieldStart("fields");
            for (Excerpt excerpt : Excerpt.of(hit, snippets)) {
                write(excerpt, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void suggest(Parameters asked, JsonGenerator json) throws IOException {
        int limit = asked.number("limit", 5, 1, MOST_COMPLETIONS);
        Suggestions.of(() -> snapshot.suggester().within(timeLeft()), asked.text("q", ""), limit)
                .write(json);
    }

    private void plan(Parameters asked, JsonGenerator json) throws IOException {
        Query query = parse(asked);
        Plan plan = snapshot.search(query).within(timeLeft()).plan();
        json.writeStringField("query", query.toString());
        JsonLayout.writePlan(plan, json);
    }

    private Query parse(Parameters asked) {
        String syntax = asked.text("syntax", site.syntaxes().get(0));
        if (!site.syntaxes().contains(syntax)) {
            throw new Refusal(HTTP_BAD_REQUEST, "syntax must be one of " + String.join(", ", site.syntaxes()));
        }
        return snapshot.parse(asked.text("q", ""), syntax, timeLeft());
    }

    private Duration timeLeft() {
        Duration left = site.timeLimit().minusNanos(System.nanoTime() - start);
        return left.isNegative() ? Duration.ZERO : left;
    }

    private void checkTime() {
        if (timeLeft().isZero()) {
            throw new SearchTimeoutException(site.timeLimit());
        }
    }

    private static void write(Excerpt excerpt, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", excerpt.field());
        json.writeNumberField("matches", excerpt.words());
        if (excerpt.snippet().isPresent()) {
            json.writeArrayFieldStart("snippet");
            for (Snippet.Part part : excerpt.snippet().get().parts()) {
                json.writeStartObject();
                json.writeStringField("text", part.text());
                json.writeBooleanField("matched", part.matched());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
