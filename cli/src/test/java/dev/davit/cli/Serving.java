package dev.davit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code davit serve} on a free port, in this process, until it is closed. */
final class Serving implements AutoCloseable {
    final URI address;

    private final Thread thread;
    private final CompletableFuture<Run> ended = new CompletableFuture<>();

    Serving(Object... arguments) {
        CompletableFuture<String> firstLine = new CompletableFuture<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                firstLine.complete(toString(UTF_8));
            }
        };
        Object[] all = Stream.concat(Stream.of("serve", "--port", 0), Stream.of(arguments))
                .toArray();
        thread = new Thread(() -> ended.complete(Run.into(out, false, new byte[0], all)));
        thread.start();
        String line = firstLine
                .applyToEither(ended.thenApply(Run::err), text -> text)
                .orTimeout(2, TimeUnit.MINUTES)
                .join();
        assertThat(line).matches("Serving [\\d,]+ documents? at http://127\\.0\\.0\\.1:\\d+/ until Ctrl-C\n");
        address = URI.create(line.split(" ", -1)[4]);
    }

    @Override
    public void close() {
        thread.interrupt();
        ended.orTimeout(2, TimeUnit.MINUTES).join().ok();
    }
}
