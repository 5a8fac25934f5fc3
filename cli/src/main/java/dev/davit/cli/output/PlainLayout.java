package dev.davit.cli.output;

import dev.davit.Hit;
import dev.davit.analysis.Extractors;
import dev.davit.result.Location;
import dev.davit.schema.FieldOptions;
import dev.davit.schema.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Lays out answers for a person. */
public final class PlainLayout {
    private static final String BOLD = "\033[1m";
    private static final String FAINT = "\033[2m";
    private static final String MATCH = "\033[1;31m";
    private static final String RESET = "\033[0m";

    private final Schema schema;
    private final Function<Hit<?>, Map<String, List<String>>> texts;
    private final boolean colour;

    /** {@code texts} gives whatever text of a hit is at hand, by field. */
    public PlainLayout(Schema schema, Function<Hit<?>, Map<String, List<String>>> texts, boolean colour) {
        this.schema = schema;
        this.texts = texts;
        this.colour = colour;
    }

    /** Returns the lines of an answer. A brief one has a key, a tab and a score on each. */
    public String of(Answer answer) {
        StringBuilder out = new StringBuilder();
        if (!answer.isBrief()) {
            out.append(heading(answer)).append('\n');
        }
        for (int rank = 0; rank < answer.hits().size(); rank++) {
            Hit<?> hit = answer.hits().get(rank);
            if (answer.isBrief()) {
                out.append(Text.line(hit.key().toString()) + "\t" + score(hit) + "\n");
            } else {
                appendHit(out, answer.offset() + rank + 1, hit);
            }
            if (!answer.explanations().isEmpty()) {
                out.append(Text.lines(answer.explanations().get(rank).toString(), 5));
            }
        }
        answer.plan().ifPresent(plan -> out.append('\n').append(Text.lines(plan.toString(), 0)));
        return out.toString();
    }

    private static String heading(Answer answer) {
        int total = answer.total().getAsInt();
        int shown = answer.hits().size();
        return (total == 0 ? "No hits" : Text.count(total, "hit"))
                + (shown == total || shown == 0
                        ? ""
                        : ", showing " + (answer.offset() + 1) + " to " + (answer.offset() + shown));
    }

    private void appendHit(StringBuilder out, int number, Hit<?> hit) {
        Map<String, List<String>> text = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        text.putAll(texts.apply(hit));
        out.append("\n" + number + ". " + styled(BOLD, Text.line(hit.key().toString())));
        out.append("  " + styled(FAINT, "score " + score(hit)) + "\n");
        List<String> title = text.get("title");
        if (title != null && hit.fields().keySet().stream().noneMatch("title"::equalsIgnoreCase)) {
            appendField(out, "title", snippet("title", title, List.of()));
        }
        hit.fields().forEach((name, match) -> {
            List<String> values = text.get(name);
            int words = match.locations().size();
            appendField(
                    out,
                    name,
                    values != null
                            ? snippet(name, values, match.locations())
                            : words == 0 ? "matched" : Text.count(words, "word") + " matched");
        });
    }

    private void appendField(StringBuilder out, String name, String content) {
        out.append("   " + styled(FAINT, Text.line(name) + ":") + " " + content + "\n");
    }

    private String snippet(String field, List<String> values, List<Location> locations) {
        String extractor = schema.fields()
                .getOrDefault(field, FieldOptions.defaults())
                .extractor()
                .orElse(schema.extractor());
        return new Snippet(values, locations, extractor.equals(Extractors.XML))
                .marked(colour ? MATCH : "[", colour ? RESET : "]");
    }

    private String styled(String style, String text) {
        return colour ? style + text + RESET : text;
    }

    private static String score(Hit<?> hit) {
        return String.format(Locale.ROOT, hit.score() < 0.01 ? "%.2g" : "%.3f", hit.score());
    }
}
