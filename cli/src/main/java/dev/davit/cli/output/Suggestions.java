package dev.davit.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.davit.Suggester;
import dev.davit.result.Suggestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What is offered for some typed text: completions or, if there are none, perhaps a correction. */
public record Suggestions(List<Suggestion> completions, Optional<Suggestion> didYouMean) {
    /** Asks anew for the suggester at each step, so that the steps can share a time limit. */
    public static Suggestions of(Supplier<Suggester> suggester, String text, int limit) {
        List<Suggestion> completions = suggester.get().complete(text, limit);
        // A word that can be completed is unfinished, not misspelt.
        return new Suggestions(
                completions, completions.isEmpty() ? suggester.get().didYouMean(text) : Optional.empty());
    }

    /** Returns the line that offers a correction. */
    public static String question(Suggestion correction) {
        return "Did you mean: " + Text.line(correction.text()) + "\n";
    }

    /** Returns a line for each: a completion has its text, a tab and its hits. */
    public String lines() {
        return didYouMean
                .map(Suggestions::question)
                .orElseGet(() -> completions.stream()
                        .map(completion -> Text.line(completion.text()) + "\t" + completion.hits() + "\n")
                        .collect(Collectors.joining()));
    }

    /** Writes the members of a JSON object. */
    public void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("completions");
        for (Suggestion completion : completions) {
            write(completion, json);
        }
        json.writeEndArray();
        if (didYouMean.isPresent()) {
            json.writeFieldName("didYouMean");
            write(didYouMean.get(), json);
        }
    }

    private static void write(Suggestion suggestion, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("text", suggestion.text());
        json.writeNumberField("hits", suggestion.hits());
        json.writeEndObject();
    }
}
