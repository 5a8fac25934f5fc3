package dev.davit.cli.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;

/** Reads a text, Markdown or HTML file as one record with a {@code title} and a {@code body}. */
final class Pages {
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?s)(---|\\+\\+\\+) *\n(?=[\\w-]+ *[:=])(.*?)\n\\1 *(\n|$)");
    private static final Pattern TITLE = Pattern.compile("(?m)^title *[:=] *([\"']?)(.+?)\\1 *$");

    /** Without these, the bars of a table and the tildes around struck text would stick to the words. */
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create());

    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();

    private Pages() {}

    static Entry read(Path path, TextFile file, ReadOptions.Format format) {
        String text = file.readAll();
        String title = "";
        if (format == ReadOptions.Format.MARKDOWN) {
            Matcher frontMatter = FRONT_MATTER.matcher(text);
            if (frontMatter.lookingAt()) {
                Matcher named = TITLE.matcher(frontMatter.group(2));
                title = named.find() ? named.group(2) : "";
                text = text.substring(frontMatter.end());
            }
            text = RENDERER.render(PARSER.parse(text));
        }
        if (format != ReadOptions.Format.TEXT) {
            org.jsoup.nodes.Document page = Jsoup.parse(text);
            title = Stream.concat(Stream.of(title, page.title()), page.select("h1").eachText().stream())
                    .filter(candidate -> !candidate.isBlank())
                    .findFirst()
                    .orElse("");
            page.select("template, noscript").remove();
            text = page.body().text();
        }
        if (title.isEmpty() && !path.equals(TextFile.STANDARD_INPUT)) {
            title = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
        }
        Map<String, List<Value>> members = new LinkedHashMap<>();
        members.put("title", List.of(new Value(Value.Kind.STRING, title)));
        members.put("body", List.of(new Value(Value.Kind.STRING, text)));
        return new Entry(file.name(), file.name(), members, Optional.of(key(path)));
    }

    /** The same however the path was typed, and different for files of one name in two folders. */
    private static String key(Path path) {
        Path here = Path.of("").toAbsolutePath();
        Path full = path.toAbsolutePath().normalize();
        return (full.startsWith(here) ? here.relativize(full) : full)
                .toString()
                .replace(path.getFileSystem().getSeparator(), "/");
    }
}
