package dev.davit.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.davit.Hit;
import dev.davit.result.Explanation;
import dev.davit.result.FieldMatch;
import dev.davit.result.Location;
import dev.davit.result.Plan;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/** Lays out answers and errors as one line of JSON each. */
public final class JsonLayout {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Writes the members of an object. */
    @FunctionalInterface
    public interface Members {
        /** Writes them, between the braces. */
        void write(JsonGenerator json) throws IOException;
    }

    private JsonLayout() {}

    /** Returns an object as a line. */
    public static String line(Members members) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Text.json(text.toString()) + "\n";
    }

    /** Returns the line for a query that failed. */
    public static String error(String message, int position) {
        return line(json -> {
            json.writeObjectFieldStart("error");
            json.writeStringField("message", message);
            json.writeNumberField("position", position);
            json.writeEndObject();
        });
    }

    /** Returns the line for an answer. */
    public static String of(Answer answer) {
        return line(json -> {
            if (!answer.isBrief()) {
                json.writeNumberField("total", answer.total().getAsInt());
            }
            json.writeNumberField("micros", answer.micros());
            json.writeArrayFieldStart("hits");
            for (int rank = 0; rank < answer.hits().size(); rank++) {
                writeHit(answer, rank, json);
            }
            json.writeEndArray();
            if (answer.plan().isPresent()) {
                writePlan(answer.plan().get(), json);
            }
        });
    }

    /** Writes the members that hold a plan. */
    public static void writePlan(Plan plan, JsonGenerator json) throws IOException {
        json.writeFieldName("plan");
        json.writeRawValue(plan.toJson());
        if (plan.backendQuery().isPresent()) {
            json.writeStringField("luceneQuery", plan.backendQuery().get());
        }
    }

    /** Writes the members that every hit has. */
    public static void writeKeyAndScore(Hit<?> hit, JsonGenerator json) throws IOException {
        if (hit.key() instanceof Number number) {
            json.writeNumberField("key", number.longValue());
        } else {
            json.writeStringField("key", hit.key().toString());
        }
        json.writeNumberField("score", hit.score());
    }

    private static void writeHit(Answer answer, int rank, JsonGenerator json) throws IOException {
        Hit<?> hit = answer.hits().get(rank);
        json.writeStartObject();
        writeKeyAndScore(hit, json);
        if (!answer.isBrief()) {
            json.writeObjectFieldStart("fields");
            for (Map.Entry<String, FieldMatch> field : hit.fields().entrySet()) {
                json.writeFieldName(field.getKey());
                writeMatch(field.getValue(), json);
            }
            json.writeEndObject();
        }
        if (!answer.explanations().isEmpty()) {
            json.writeFieldName("explanation");
            writeExplanation(answer.explanations().get(rank), json);
        }
        json.writeEndObject();
    }

    private static void writeMatch(FieldMatch match, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("score", match.score());
        json.writeArrayFieldStart("locations");
        for (Location location : match.locations()) {
            json.writeArray(new int[] {location.tokenIndex(), location.start(), location.length()}, 0, 3);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeExplanation(Explanation explanation, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("value", explanation.value());
        json.writeStringField("description", explanation.description());
        json.writeArrayFieldStart("details");
        for (Explanation detail : explanation.details()) {
            writeExplanation(detail, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
