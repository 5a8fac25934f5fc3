package dev.davit.cli.output;

import dev.davit.Hit;
import dev.davit.result.Snippet;
import dev.davit.result.SnippetOptions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Lays out answers for a person. */
public final class PlainLayout {
    private static final String BOLD = "\033[1m";
    private static final String FAINT = "\033[2m";
    private static final String MATCH = "\033[1;31m";
    private static final String RESET = "\033[0m";
    private static final SnippetOptions SNIPPETS =
            SnippetOptions.defaults().withLength(110).withEllipsis(" ... ");

    private final boolean colour;

    /** Creates a layout with or without a terminal's colours. */
    public PlainLayout(boolean colour) {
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
                out.append("\n" + (answer.offset() + rank + 1) + ". "
                        + styled(BOLD, Text.line(hit.key().toString())));
                out.append("  " + styled(FAINT, "score " + score(hit)) + "\n");
            }
            if (answer.showsStored()) {
                hit.document().fields().forEach((name, text) -> appendWhole(out, name, text));
                hit.document().values().forEach((name, values) -> appendWhole(out, name, values));
            } else if (!answer.isBrief()) {
                appendExcerpts(out, hit);
            }
            if (!answer.explanations().isEmpty()) {
                out.append(Text.lines(answer.explanations().get(rank).toString(), 5));
            }
        }
        answer.tagCounts().forEach((name, counts) -> {
            out.append("\n" + styled(BOLD, Text.line(name)) + "\n");
            counts.forEach((tag, count) -> out.append("   " + Text.line(tag) + " (" + count + ")\n"));
        });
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

    private void appendWhole(StringBuilder out, String name, List<?> values) {
        out.append("   " + styled(FAINT, Text.line(name) + ":") + " ")
                .append(values.stream().map(Text::value).map(Text::line).collect(Collectors.joining(" | ")))
                .append('\n');
    }

    private void appendExcerpts(StringBuilder out, Hit<?> hit) {
        for (Excerpt excerpt : Excerpt.of(hit, SNIPPETS)) {
            out.append("   " + styled(FAINT, Text.line(excerpt.field()) + ":") + " ");
            excerpt.snippet()
                    .ifPresentOrElse(
                            snippet -> snippet.parts().forEach(part -> out.append(marked(part))),
                            () -> out.append(excerpt.summary()));
            out.append('\n');
        }
    }

    private String marked(Snippet.Part part) {
        String text = Text.line(part.text());
        return !part.matched() ? text : colour ? styled(MATCH, text) : "[" + text + "]";
    }

    private String styled(String style, String text) {
        return colour ? style + text + RESET : text;
    }

    private static String score(Hit<?> hit) {
        return String.format(Locale.ROOT, hit.score() < 0.01 ? "%.2g" : "%.3f", hit.score());
    }
}
