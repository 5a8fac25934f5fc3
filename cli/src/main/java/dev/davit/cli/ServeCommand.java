package dev.davit.cli;

import dev.davit.cli.input.InputException;
import dev.davit.cli.output.Console;
import dev.davit.cli.output.Text;
import dev.davit.cli.serve.Server;
import dev.davit.cli.serve.Site;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code davit serve}. */
@Command(
        name = "serve",
        description = "Serve a search page and a read-only JSON API on 127.0.0.1.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  davit serve books.index", "  davit serve docs/ --port 9000"})
final class ServeCommand implements Subcommand {
    private static final int LAST_PORT = 65_535;
    private static final List<String> OFFERED =
            List.of("box", "davit", "simple", "lunr", "minisearch", "lucene", "json");

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes any free one. Default: 7373.")
    int port = 7373;

    @Option(names = "--syntax", paramLabel = "NAME", description = "The syntax that the page starts in. Default: box.")
    String syntax = "box";

    @Option(
            names = "--time-limit",
            paramLabel = "MS",
            description = "Give up on a request after so many milliseconds. Default: 5000.")
    int timeLimit = 5_000;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Override
    public int run(Console console) throws IOException {
        UsageException.requireRange("--port", port, 0, LAST_PORT);
        UsageException.requireRange("--time-limit", timeLimit, 1, Integer.MAX_VALUE);
        try (Corpus corpus = source.open(source.path, true, console);
                Server server = new Server(site(corpus), port)) {
            console.print("Serving " + Text.count(corpus.index().size(), "document") + " at " + server.address()
                    + " until Ctrl-C\n");
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new InputException("port " + port, e.getMessage() + "; choose another with --port");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Failures.DONE;
    }

    private Site site(Corpus corpus) {
        Syntaxes.require(corpus.index().snapshot(), syntax);
        Path whole = source.path.toAbsolutePath().normalize();
        return new Site(
                Objects.requireNonNullElse(whole.getFileName(), whole).toString(),
                corpus.index(),
                Stream.concat(Stream.of(syntax), OFFERED.stream()).distinct().toList(),
                Duration.ofMillis(timeLimit));
    }
}
