package dev.davit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Two OpenSearch processes with the built zip installed. The first manages the cluster, so the second may be lost. */
final class OpenSearchCluster implements AutoCloseable {
    private static final Path PLUGIN = Path.of("../opensearch/target/davit-opensearch.zip");

    /** OpenSearch refuses to run as root. */
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    final List<Http> nodes = new ArrayList<>();
    private final List<Server> servers = new ArrayList<>();

    void start(Path folder) throws IOException, InterruptedException {
        Path home = unpack(folder);
        run(command(
                home,
                home.resolve("bin/opensearch-plugin").toString(),
                "install",
                "--silent",
                PLUGIN.toRealPath().toUri().toString()));
        int[] ports = freePorts(4);
        for (int node = 0; node < 2; node++) {
            configure(home, folder.resolve("n" + node), ports[node], ports[2 + node], ports[2]);
            nodes.add(new Http(ports[node]));
        }
        if (ROOT) {
            run(new ProcessBuilder("chown", "-R", "65534:65534", folder.toString()));
        }
        for (int node = 0; node < 2; node++) {
            servers.add(new Server("opensearch-" + node, nodeCommand(home, folder.resolve("n" + node))));
        }
        for (int node = 0; node < 2; node++) {
            awaitNodes(node, 2);
        }
    }

    void stopSecondNode() throws IOException, InterruptedException {
        servers.get(1).close();
        nodes.remove(1);
        awaitNodes(0, 1);
    }

    @Override
    public void close() {
        servers.forEach(Server::close);
    }

    private void awaitNodes(int asking, int count) throws IOException, InterruptedException {
        String health = "/_cluster/health?timeout=1s&cluster_manager_timeout=1s&wait_for_nodes=" + count;
        servers.get(asking)
                .await(count + " nodes", () -> nodes.get(asking).get(health).status() == 200);
    }

    /** Returns the installation, which is the archive's one folder. */
    private static Path unpack(Path folder) throws IOException {
        try (ZipFile zip = new ZipFile("target/opensearch.zip")) {
            Path home = folder.resolve("opensearch");
            for (ZipEntry entry : zip.stream().toList()) {
                Path file =
                        home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    if (file.startsWith(home.resolve("bin"))) {
                        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
                    }
                }
            }
            return home;
        }
    }

    private static void configure(Path home, Path node, int http, int transport, int manager) throws IOException {
        Path config = Files.createDirectories(node.resolve("config"));
        Files.createDirectories(node.resolve("tmp"));
        for (String file : List.of("jvm.options", "log4j2.properties")) {
            Files.copy(home.resolve("config").resolve(file), config.resolve(file));
        }
        Files.writeString(config.resolve("synonyms.txt"), Library.resource("synonyms.txt"));
        Files.write(
                config.resolve("opensearch.yml"),
                List.of(
                        "node.name: " + node.getFileName(),
                        "node.roles: " + (transport == manager ? "[cluster_manager, data]" : "[data]"),
                        "path.data: " + node.resolve("data"),
                        "path.logs: " + node.resolve("logs"),
                        "network.host: " + Http.HOST,
                        "http.port: " + http,
                        "transport.port: " + transport,
                        "discovery.seed_hosts: ['" + Http.HOST + ":" + manager + "']",
                        "cluster.initial_cluster_manager_nodes: [n0]",
                        "cluster.routing.allocation.disk.threshold_enabled: false"));
    }

    private static ProcessBuilder nodeCommand(Path home, Path node) {
        ProcessBuilder command = command(home, home.resolve("bin/opensearch").toString());
        if (ROOT) {
            command.command().addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.environment().put("OPENSEARCH_PATH_CONF", node.resolve("config").toString());
        command.environment().put("OPENSEARCH_TMPDIR", node.resolve("tmp").toString());
        command.environment().put("OPENSEARCH_JAVA_OPTS", "-Xms512m -Xmx512m -XX:TieredStopAtLevel=1");
        return command;
    }

    private static ProcessBuilder command(Path home, String... words) {
        ProcessBuilder command = new ProcessBuilder(words).directory(home.toFile());
        command.environment().put("OPENSEARCH_JAVA_HOME", System.getProperty("opensearch.java.home"));
        return command;
    }

    /** With no input, an installation that asked for a permission would fail. */
    private static void run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private static int[] freePorts(int count) throws IOException {
        List<ServerSocket> sockets = new ArrayList<>();
        try {
            while (sockets.size() < count) {
                sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            }
            return sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
        } finally {
            for (ServerSocket socket : sockets) {
                socket.close();
            }
        }
    }
}
