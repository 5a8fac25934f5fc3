package dev.davit.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.davit.Hit;
import dev.davit.StoredDocument;
import dev.davit.result.Explanation;
import dev.davit.result.FieldMatch;
import dev.davit.result.Location;
import dev.davit.result.Plan;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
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
            if (!answer.tagCounts().isEmpty()) {
                writeCounts(answer.tagCounts(), json);
            }
            if (answer.plan().isPresent()) {
                writePlan(answer.plan().get(), json);
            }
        });
    }

    /** Returns the line for a document that was fetched by its key. */
    public static String of(StoredDocument<?> document) {
        return line(json -> {
            writeKey(document.key(), json);
            writeStored(document, json);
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
        writeKey(hit.key(), json);
        json.writeNumberField("score", hit.score());
    }

    private static void writeKey(Object key, JsonGenerator json) throws IOException {
        if (key instanceof Number number) {
            json.writeNumberField("key", number.longValue());
        } else {
            json.writeStringField("key", key.toString());
        }
    }

    private static void writeStored(StoredDocument<?> document, JsonGenerator json) throws IOException {
        writeLists("stored", document.fields(), json);
        writeLists("values", document.values(), json);
    }

    private static void writeLists(String member, Map<String, ? extends List<?>> lists, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(member);
        for (Map.Entry<String, ? extends List<?>> list : lists.entrySet()) {
            json.writeArrayFieldStart(list.getKey());
            for (Object value : list.getValue()) {
                if (value instanceof Double) {
                    json.writeNumber(Text.value(value));
                } else {
                    json.writeString(Text.value(value));
                }
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void writeCounts(Map<String, Map<String, Integer>> counts, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("counts");
        for (Map.Entry<String, Map<String, Integer>> name : counts.entrySet()) {
            json.writeObjectFieldStart(name.getKey());
            for (Map.Entry<String, Integer> tag : name.getValue().entrySet()) {
                json.writeNumberField(tag.getKey(), tag.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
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
        if (answer.showsStored()) {
            writeStored(hit.document(), json);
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
