package dev.davit.internal.plan;

import dev.davit.internal.Json;
import dev.davit.result.Plan;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/** A plan and its three drawings. */
record RecordedPlan(Plan.Step root, Optional<String> backendQuery) implements Plan {
    /** Deeper steps are indented no further, or a long chain would print a quadratic number of spaces. */
    private static final int MAX_INDENT = 40;

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        walk(
                (step, depth) -> out.append("  ".repeat(Math.min(depth, MAX_INDENT)))
                        .append(step)
                        .append('\n'),
                step -> {});
        backendQuery.ifPresent(
                query -> out.append("Lucene query: ").append(query).append('\n'));
        return out.toString();
    }

    @Override
    public String toJson() {
        StringBuilder out = new StringBuilder();
        walk(
                (step, depth) -> out.append(out.isEmpty() || out.charAt(out.length() - 1) == '[' ? "" : ",")
                        .append("{\"kind\":\"")
                        .append(step.kind())
                        .append("\",\"text\":")
                        .append(step.text().map(Json::write).orElse("null"))
                        .append(",\"executionOrder\":")
                        .append(step.executionOrder())
                        .append(",\"resultingDocumentCount\":")
                        .append(step.resultingDocumentCount())
                        .append(",\"weighting\":")
                        .append(step.weighting().isPresent() ? step.weighting().getAsDouble() : "null")
                        .append(",\"documentFiltersApplied\":")
                        .append(orNull(step.documentFiltersApplied()))
                        .append(",\"fieldFiltersApplied\":")
                        .append(orNull(step.fieldFiltersApplied()))
                        .append(",\"inclusiveMicros\":")
                        .append(micros(step.inclusiveTime()))
                        .append(",\"exclusiveMicros\":")
                        .append(micros(step.exclusiveTime()))
                        .append(",\"children\":["),
                step -> out.append("]}"));
        return out.toString();
    }

    @Override
    public String toDot() {
        StringBuilder out = new StringBuilder("digraph plan {\n  node [shape=box];\n");
        backendQuery.ifPresent(
                query -> out.append("  label=\"").append(escapeDot(query)).append("\";\n"));
        walk(
                (step, depth) -> {
                    String label =
                            describe(step).stream().map(RecordedPlan::escapeDot).collect(Collectors.joining("\\n"));
                    out.append("  n")
                            .append(step.executionOrder())
                            .append(" [label=\"")
                            .append(label)
                            .append("\"];\n");
                    step.children()
                            .forEach(child -> out.append("  n")
                                    .append(step.executionOrder())
                                    .append(" -> n")
                                    .append(child.executionOrder())
                                    .append(";\n"));
                },
                step -> {});
        return out.append("}\n").toString();
    }

    static List<String> describe(Step step) {
        List<String> facts = new ArrayList<>();
        facts.add("#" + step.executionOrder() + " " + step.kind()
                + step.text().map(text -> " " + text).orElse(""));
        facts.add(step.resultingDocumentCount() + " found"
                + step.documentFiltersApplied().stream()
                        .mapToObj(size -> " among " + size)
                        .collect(Collectors.joining())
                + (step.fieldFiltersApplied().isPresent() ? " in one field" : ""));
        step.weighting().ifPresent(weighting -> facts.add(String.format(Locale.ROOT, "weighting %.3f", weighting)));
        facts.add(micros(step.inclusiveTime()) + " us"
                + (step.children().isEmpty() ? "" : " (" + micros(step.exclusiveTime()) + " own)"));
        return facts;
    }

    /** Visits depth first, without recursion. */
    private void walk(ObjIntConsumer<Step> enter, Consumer<Step> leave) {
        record Visit(Step step, Iterator<Step> children) {}
        Deque<Visit> path = new ArrayDeque<>();
        enter.accept(root, 0);
        path.push(new Visit(root, root.children().iterator()));
        while (!path.isEmpty()) {
            if (path.element().children.hasNext()) {
                Step child = path.element().children.next();
                enter.accept(child, path.size());
                path.push(new Visit(child, child.children().iterator()));
            } else {
                leave.accept(path.pop().step);
            }
        }
    }

    private static String orNull(OptionalInt value) {
        return value.isPresent() ? Integer.toString(value.getAsInt()) : "null";
    }

    private static long micros(Duration time) {
        return time.toNanos() / 1000;
    }

    private static String escapeDot(String text) {
        return text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("&", "&amp;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
