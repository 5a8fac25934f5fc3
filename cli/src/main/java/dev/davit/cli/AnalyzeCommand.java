package dev.davit.cli;

import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.analysis.Stage;
import dev.davit.analysis.Token;
import dev.davit.cli.input.ReadOptions;
import dev.davit.cli.load.LoadOptions;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.JsonLayout;
import dev.davit.cli.output.Text;
import dev.davit.error.QueryException;
import dev.davit.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit analyze}. */
@Command(
        name = "analyze",
        description = "Show the tokens of a text after each stage of the analysis.",
        footerHeading = "%nExample:%n",
        footer = "  davit analyze 'The running dogs' --schema schema.json --field title")
final class AnalyzeCommand implements Subcommand {
    @Parameters(paramLabel = "TEXT", description = "A field's value.")
    String text = "";

    @Option(names = "--schema", paramLabel = "FILE", description = "Analyse as this schema says.")
    @Nullable
    Path schema;

    @Option(names = "--index", paramLabel = "INDEX", description = "Analyse as this index does.")
    @Nullable
    Path folder;

    @Option(names = "--field", paramLabel = "NAME", description = "Use this field's analysis, not the default one.")
    String field = "Unspecified";

    @Option(names = "--json", description = "Write one line of JSON, which includes the locations.")
    boolean asJson;

    @Override
    public boolean takesText() {
        return true;
    }

    @Override
    public int run(Console console) throws IOException {
        try (FullTextIndex<?> index = open(console)) {
            List<Stage> stages = index.snapshot().analyze(field, text);
            console.print(asJson ? json(stages) : plain(stages));
        } catch (QueryException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        return Failures.DONE;
    }

    private FullTextIndex<?> open(Console console) throws IOException {
        if (folder == null) {
            return FullTextIndex.builder(Keys.INT)
                    .schema(schema == null ? Schema.empty() : LoadOptions.read(schema, console.in(), new ReadOptions()))
                    .build();
        } else if (schema != null) {
            throw new UsageException("give either --schema or --index, not both");
        }
        return Indexes.open(folder);
    }

    private static String plain(List<Stage> stages) {
        int width =
                stages.stream().mapToInt(stage -> stage.name().length()).max().orElse(0);
        StringBuilder out = new StringBuilder();
        for (Stage stage : stages) {
            StringBuilder line = new StringBuilder(stage.name())
                    .append(" ".repeat(width - stage.name().length()));
            int index = -1;
            for (Token token : stage.tokens()) {
                line.append(token.index() == index ? "|" : "  " + token.index() + ":")
                        .append(token.term());
                index = token.index();
            }
            out.append(Text.line(line.toString()).stripTrailing()).append('\n');
        }
        return out.toString();
    }

    private static String json(List<Stage> stages) {
        return JsonLayout.line(json -> {
            json.writeArrayFieldStart("stages");
            for (Stage stage : stages) {
                json.writeStartObject();
                json.writeStringField("name", stage.name());
                json.writeArrayFieldStart("tokens");
                for (Token token : stage.tokens()) {
                    json.writeStartObject();
                    json.writeStringField("term", token.term());
                    json.writeFieldName("location");
                    json.writeArray(new int[] {token.index(), token.start(), token.length()}, 0, 3);
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
