package dev.davit.cluster;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/**
 * Two Solr processes, which have Davit only as the built jar in {@code sharedLib}. They cannot share a JVM: Lucene keeps
 * one table of analysis factories, so one node's parser would meet the other's tokenizer.
 */
final class SolrCluster implements AutoCloseable {
    final List<Http> nodes = new ArrayList<>();
    private final List<Server> servers = new ArrayList<>();

    /** Starts the nodes with config sets, each given as the text of its files by their names. */
    void start(Path folder, Map<String, Map<String, String>> configSets) throws IOException, InterruptedException {
        Path lib = Files.createDirectories(folder.resolve("lib"));
        Files.copy(Path.of("../solr/target/davit-solr.jar"), lib.resolve("davit-solr.jar"));
        for (Map.Entry<String, Map<String, String>> set : configSets.entrySet()) {
            Path config = Files.createDirectories(folder.resolve("configs").resolve(set.getKey()));
            for (Map.Entry<String, String> file : set.getValue().entrySet()) {
                Files.writeString(config.resolve(file.getKey()), file.getValue());
            }
        }
        for (int node = 0; node < 2; node++) {
            servers.add(new Server("solr-" + node, command(folder, node)));
            Path port = folder.resolve("port" + node);
            servers.get(node).await("node " + node, () -> Files.exists(port));
            nodes.add(new Http(Integer.parseInt(Files.readString(port))));
        }
    }

    @Override
    public void close() {
        servers.forEach(Server::close);
    }

    private static ProcessBuilder command(Path folder, int node) throws IOException {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-DmetricsEnabled=true",
                "-XX:TieredStopAtLevel=1",
                "-Dsolr.log.dir=" + folder,
                "-Dzookeeper.4lw.commands.whitelist=*",
                "-cp",
                "target/test-classes" + File.pathSeparator + Files.readString(Path.of("target/solr.classpath")),
                Node.class.getName(),
                folder.toString(),
                String.valueOf(node));
    }

    /** One node, which runs until it is killed or its parent is gone. Node 0 also runs the ZooKeeper. */
    static final class Node {
        private Node() {}

        public static void main(String[] arguments) throws Exception {
            Path folder = Path.of(arguments[0]);
            String solrXml = MiniSolrCloudCluster.DEFAULT_CLOUD_SOLR_XML.replace(
                    "<solr>", "<solr><str name=\"sharedLib\">" + folder.resolve("lib") + "</str>");
            JettySolrRunner node = arguments[1].equals("0") ? found(folder, solrXml) : join(folder, solrXml);
            Files.move(
                    Files.writeString(folder.resolve("port"), String.valueOf(node.getLocalPort())),
                    folder.resolve("port" + arguments[1]),
                    StandardCopyOption.ATOMIC_MOVE);
            System.in.transferTo(OutputStream.nullOutputStream());
            Runtime.getRuntime().halt(0);
        }

        private static JettySolrRunner found(Path folder, String solrXml) throws Exception {
            MiniSolrCloudCluster cluster = new MiniSolrCloudCluster(
                    1, folder.resolve("n0"), solrXml, JettyConfig.builder().build());
            for (File config : folder.resolve("configs").toFile().listFiles()) {
                cluster.uploadConfigSet(config.toPath(), config.getName());
            }
            Files.writeString(folder.resolve("zookeeper"), cluster.getZkServer().getZkAddress());
            return cluster.getJettySolrRunner(0);
        }

        private static JettySolrRunner join(Path folder, String solrXml) throws Exception {
            Path home = Files.createDirectories(folder.resolve("n1"));
            Files.writeString(home.resolve("solr.xml"), solrXml);
            Properties properties = new Properties();
            properties.setProperty("zkHost", Files.readString(folder.resolve("zookeeper")));
            JettySolrRunner node = new JettySolrRunner(
                    home.toString(), properties, JettyConfig.builder().build());
            node.start();
            return node;
        }
    }
}
