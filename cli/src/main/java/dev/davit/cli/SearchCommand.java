package dev.davit.cli;

import dev.davit.cli.input.BadRecordException;
import dev.davit.cli.input.InputException;
import dev.davit.cli.input.QueryFile;
import dev.davit.cli.input.TextFile;
import dev.davit.cli.output.Answer;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.JsonLayout;
import dev.davit.cli.output.PlainLayout;
import dev.davit.cli.output.Suggestions;
import dev.davit.cli.output.Text;
import dev.davit.error.QueryException;
import dev.davit.error.SearchTimeoutException;
import dev.davit.result.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code davit search}. */
@Command(
        name = "search",
        description = "Search an index, or documents that are indexed on the fly.",
        customSynopsis = {"davit search SOURCE QUERY [OPTIONS]", "       davit search SOURCE --queries FILE [OPTIONS]"},
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  davit search books.index 'whale & \"white wh*\"'",
            "  davit search books.csv 'title=?whael' --limit 3",
            "  davit search books.index 'ship ~3 storm' --plan-format dot | dot -Tsvg",
            "  davit search books.index ship --filter 'price==[* TO 10]' --sort price --count genre",
            "  davit search books.index --queries queries.jsonl --json"
        })
final class SearchCommand implements Subcommand {
    @Parameters(index = "1..*", arity = "0..*", paramLabel = "QUERY", description = "The query, as one argument.")
    List<String> words = new ArrayList<>();

    @Option(names = "--queries", paramLabel = "FILE", description = "Run one {\"query\": ...} a line.")
    @Nullable
    Path queries;

    @Option(names = "--json", description = "Write one line of JSON for each query.")
    boolean json;

    @Mixin
    QueryOptions asking = new QueryOptions();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Mixin
    MergeOptions merging = new MergeOptions();

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public boolean takesText() {
        return true;
    }

    @Override
    public int run(Console console) throws IOException {
        validate();
        List<Path> sources = merging.sources(source.path);
        List<Corpus> corpora = new ArrayList<>();
        try (TextFile file = queries == null ? null : TextFile.open(queries, console.in(), source.loading.reading())) {
            for (Path each : sources) {
                corpora.add(source.open(each, asking.needsText() || (!json && !asking.brief), console));
            }
            Searcher<?> searcher = new Searcher<>(corpora.get(0).index().keys(), sources, corpora, merging, selection);
            asking.requireNames(searcher);
            if (file == null) {
                return answer(words.get(0), searcher, console);
            }
            answerAll(new QueryFile(file), searcher, console);
            return Failures.DONE;
        } finally {
            corpora.forEach(Corpus::close);
        }
    }

    private void validate() {
        if (words.size() != (queries == null ? 1 : 0)) {
            throw new UsageException(Stream.concat(Stream.of(source.path.toString()), words.stream())
                    .filter(word -> word.startsWith("--"))
                    .findFirst()
                    .map(option -> "unknown option " + InputException.quote(option) + "; see 'davit search --help'")
                    .orElse("give either one query, in quotes if it has spaces, or --queries FILE"));
        }
        if (TextFile.STANDARD_INPUT.equals(queries)
                && merging.sources(source.path).contains(queries)) {
            throw new UsageException("the documents and the queries cannot both come from standard input");
        }
        if (json && asking.planFormat != null && asking.planFormat != QueryOptions.PlanFormat.JSON) {
            throw new UsageException("with --json the plan is JSON; leave out --json or --plan-format");
        }
        asking.validate();
    }

    private void answerAll(QueryFile file, Searcher<?> searcher, Console console) {
        while (true) {
            try {
                String query = file.next();
                if (query == null) {
                    return;
                }
                if (!json && asking.planFormat == null) {
                    console.print("== " + Text.line(query) + "\n");
                }
                answer(query, searcher, console);
            } catch (BadRecordException e) {
                fail(String.valueOf(e.getMessage()), 0, console, () -> console.note(String.valueOf(e.getMessage())));
            }
        }
    }

    private int answer(String query, Searcher<?> searcher, Console console) {
        try {
            Answer answer = asking.answer(searcher, query);
            console.print(layOut(answer, console));
            if (!json && asking.planFormat == null && answer.total().equals(OptionalInt.of(0))) {
                asking.correction(searcher, query).map(Suggestions::question).ifPresent(console::print);
            }
            return Failures.DONE;
        } catch (QueryException e) {
            fail(String.valueOf(e.getMessage()), e.position(), console, () -> console.queryError(query, e));
            return Failures.WRONG_USAGE;
        } catch (SearchTimeoutException e) {
            String message = "the search took longer than its limit of " + asking.timeLimit + " ms";
            fail(message, 0, console, () -> console.note(message));
            return Failures.FAILED;
        }
    }

    /** In a JSON run of many queries, the error line is the whole report. */
    private void fail(String message, int position, Console console, Runnable tellPerson) {
        if (json) {
            console.print(JsonLayout.error(message, position));
        }
        if (!json || queries == null) {
            tellPerson.run();
        }
    }

    private String layOut(Answer answer, Console console) {
        if (json) {
            return JsonLayout.of(answer);
        } else if (asking.planFormat == null) {
            return new PlainLayout(console.hasColour()).of(answer);
        }
        Plan plan = answer.plan().orElseThrow();
        return switch (asking.planFormat) {
            case TREE -> Text.lines(plan.toString(), 0);
            case JSON -> Text.json(plan.toJson()) + "\n";
            case DOT -> Text.lines(plan.toDot(), 0);
        };
    }
}
