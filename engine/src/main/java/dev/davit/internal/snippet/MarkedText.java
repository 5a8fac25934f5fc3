package dev.davit.internal.snippet;

import dev.davit.analysis.Extractor;
import dev.davit.result.Location;
import dev.davit.result.Snippet;
import dev.davit.result.SnippetOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The one kind of {@link Snippet}. */
public record MarkedText(List<Part> parts) implements Snippet {
    private static final String MATCH = "$1";

    /**
     * Cuts a snippet from a field's values.
     *
     * @throws IllegalArgumentException if a location lies past their end
     */
    public static Snippet of(
            List<String> values, Extractor extractor, List<Location> locations, SnippetOptions options) {
        ReadableText text = new ReadableText(values, extractor, locations);
        Passages passages = new Passages(text, options);
        StringBuilder line = new StringBuilder(passages.gapBefore(0));
        BitSet marked = new BitSet();
        for (int i = 0; i < passages.ranges().size(); i++) {
            Range range = passages.ranges().get(i);
            for (int at = range.start(); at < range.end(); at++) {
                marked.set(line.length() + at - range.start(), text.isMatched(at));
            }
            line.append(text.slice(range.start(), range.end())).append(passages.gapBefore(i + 1));
        }
        for (int at = 1; options.mergesMatches() && at < line.length(); at++) {
            if (line.charAt(at) == ' ' && marked.get(at - 1) && marked.get(at + 1)) {
                marked.set(at);
            }
        }
        return new MarkedText(split(line, marked));
    }

    private static List<Part> split(StringBuilder line, BitSet marked) {
        List<Part> parts = new ArrayList<>();
        for (int start = 0, end; start < line.length(); start = end) {
            end = marked.get(start) ? marked.nextClearBit(start) : marked.nextSetBit(start);
            end = end < 0 ? line.length() : end;
            parts.add(new Part(line.substring(start, end), marked.get(start)));
        }
        return List.copyOf(parts);
    }

    @Override
    public String toHtml() {
        return toHtml("<mark>$1</mark>");
    }

    @Override
    public String toHtml(String template) {
        return write(
                template,
                text -> text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;"));
    }

    @Override
    public String toText(String template) {
        return write(template, text -> text);
    }

    @Override
    public String toString() {
        return toText(MATCH);
    }

    private String write(String template, UnaryOperator<String> escape) {
        if (!template.contains(MATCH)) {
            throw new IllegalArgumentException("a template needs " + MATCH + " where the match goes, as in <b>$1</b>");
        }
        return parts.stream()
                .map(part -> (part.matched() ? template : MATCH).replace(MATCH, escape.apply(part.text())))
                .collect(Collectors.joining());
    }
}
