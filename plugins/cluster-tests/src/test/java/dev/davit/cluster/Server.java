package dev.davit.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** A server's process, which ends with the tests at the latest. Its output goes to {@code target/NAME.log}. */
final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Process process;
    private final Path log;

    Server(String name, ProcessBuilder command) throws IOException {
        log = Path.of("target", name + ".log");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Waits until something is so. A connection that fails counts as not yet. */
    void await(String what, BooleanSupplier condition) throws IOException, InterruptedException {
        for (Instant end = Instant.now().plus(PATIENCE); !holds(condition); Thread.sleep(500)) {
            if (!process.isAlive() || Instant.now().isAfter(end)) {
                throw new AssertionError("gave up waiting for " + what + ":\n" + Files.readString(log));
            }
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    /** Kills the process, with no chance to take its leave. */
    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
