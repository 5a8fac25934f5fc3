package dev.davit.cli.serve;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves a {@link Site} on 127.0.0.1 until it is closed. */
public final class Server implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};
    private static final int THREADS = 16;

    /** The JDK's server takes its limits from system properties only. Times are in seconds. */
    private static final Map<String, Object> LIMITS = Map.of(
            "sun.net.httpserver.maxReqHeaderSize",
            4 * Guard.LONGEST_ADDRESS,
            "sun.net.httpserver.maxReqTime",
            10,
            "jdk.httpserver.maxConnections",
            200,
            "sun.net.httpserver.nodelay",
            true);

    private final HttpServer http;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    /** Starts serving on a port, or with 0 on any that is free. */
    public Server(Site site, int port) throws IOException {
        LIMITS.forEach((name, value) -> System.getProperties().putIfAbsent(name, value.toString()));
        Routes routes = new Routes(site);
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
        http.createContext("/", routes);
        http.setExecutor(threads);
        http.start();
    }

    /** Returns the address of the page. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdown();
    }
}
