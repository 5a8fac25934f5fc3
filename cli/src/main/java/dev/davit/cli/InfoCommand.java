package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.JsonLayout;
import dev.davit.cli.output.Text;
import dev.davit.lucene.LuceneBackend;
import dev.davit.result.FieldStatistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit info}. */
@Command(
        name = "info",
        description = "Show an index's counts, size, format and fields.",
        footerHeading = "%nExample:%n",
        footer = "  davit info books.index --json")
final class InfoCommand implements Subcommand {
    @Parameters(paramLabel = "INDEX", description = "The index's folder.")
    Path folder = Path.of("");

    @Option(names = "--json", description = "Write one line of JSON, which includes the schema.")
    boolean asJson;

    @Override
    public int run(Console console) throws IOException {
        try (FullTextIndex<?> index = Indexes.open(folder);
                Stream<Path> files = Files.list(folder)) {
            long bytes = files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
            console.print(asJson ? json(index, bytes) : plain(index, bytes));
        }
        return Failures.DONE;
    }

    private static String json(FullTextIndex<?> index, long bytes) {
        return JsonLayout.line(json -> {
            json.writeNumberField("documents", index.size());
            json.writeStringField("keyType", index.keys().name());
            json.writeNumberField("bytes", bytes);
            json.writeNumberField("format", LuceneBackend.format());
            json.writeArrayFieldStart("fields");
            for (FieldStatistics field : index.snapshot().fields()) {
                json.writeStartObject();
                json.writeStringField("name", field.name());
                json.writeStringField("kind", kind(field));
                json.writeNumberField("tokens", field.totalLength());
                json.writeNumberField("averageTokens", field.averageLength());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeFieldName("schema");
            json.writeRawValue(index.snapshot().schema().toJson());
        });
    }

    private static String plain(FullTextIndex<?> index, long bytes) {
        List<FieldStatistics> fields = index.snapshot().fields();
        int width = fields.stream()
                .mapToInt(field -> Text.width(Text.line(field.name())))
                .reduce(9, Math::max);
        StringBuilder out = new StringBuilder(String.format(Locale.ROOT, "Documents  %,d", index.size()));
        out.append("\nKeys       " + index.keys().name());
        out.append("\nSize       " + Text.count(bytes, "byte"));
        out.append("\nFormat     " + LuceneBackend.format() + "\n\n");
        out.append(padded("Field", width) + "  Kind          Tokens   Average\n");
        for (FieldStatistics field : fields) {
            out.append(padded(Text.line(field.name()), width))
                    .append(String.format(
                            Locale.ROOT, "  %-7s %,12d %9.1f", kind(field), field.totalLength(), field.averageLength()))
                    .append('\n');
        }
        return out.toString();
    }

    private static String kind(FieldStatistics field) {
        return field.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - Text.width(text));
    }
}
