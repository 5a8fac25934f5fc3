package dev.davit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.cli.output.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
    static Run davit(Object... arguments) {
        return piped(new byte[0], arguments);
    }

    static Run piped(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, false, input, arguments);
        return new Run(run.status, out.toString(UTF_8), run.err);
    }

    static Run into(OutputStream out, boolean colour, byte[] input, Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Davit.run(
                new Console(new ByteArrayInputStream(input), out, err, colour, false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, "", err.toString(UTF_8));
    }

    static Path write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Returns the output of a run that must have succeeded, with its times set to zero. */
    String ok() {
        assertThat(status).as(err).isZero();
        return withoutTimes(out);
    }

    static String withoutTimes(String text) {
        return text.replaceAll("icros\":\\d+", "icros\":0");
    }

    /** Returns the keys in the JSON output, as JSON and sorted. */
    List<String> keys() {
        return Pattern.compile("\"key\":(\"[^\"]*\"|-?\\d+)")
                .matcher(ok())
                .results()
                .map(key -> key.group(1))
                .sorted()
                .toList();
    }

    void failed(int expectedStatus, String... messageParts) {
        assertThat(status).as(out + err).isEqualTo(expectedStatus);
        assertThat(err).startsWith("davit: ").contains(messageParts).doesNotContain("Exception");
        assertThat(err.lines()).hasSizeBetween(1, 2);
    }
}
