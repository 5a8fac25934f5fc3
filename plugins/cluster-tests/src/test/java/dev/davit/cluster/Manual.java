package dev.davit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Runs the examples of {@code docs/clusters.md}. */
final class Manual {
    private static final Pattern REQUESTS = Pattern.compile("```sh\n(curl .*?)```", Pattern.DOTALL);

    private Manual() {}

    /** Sends a node the requests that the manual sends to a port, and returns the last block's answer. */
    static String run(int port, Http node) throws IOException, InterruptedException {
        String address = "localhost:" + port;
        List<String> scripts = REQUESTS.matcher(Library.read(Path.of("../../docs/clusters.md")))
                .results()
                .map(block -> block.group(1))
                .filter(script -> script.contains(address))
                .toList();
        String output = "";
        for (String script : scripts) {
            String aimed = script.replace(address, Http.HOST + ":" + node.port())
                    .replaceAll("(?m)^curl ", "curl --silent --show-error --fail-with-body --noproxy '*' ");
            assertThat(aimed).doesNotContain("localhost");
            Process shell = new ProcessBuilder("sh", "-ec", aimed)
                    .redirectErrorStream(true)
                    .start();
            output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(shell.waitFor()).as("%s%s", script, output).isZero();
        }
        return output;
    }
}
