package dev.davit.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void drawsABarAndWipesIt() {
        String bar = "[############------------] 50%  1,200 documents";
        assertThat(shown(true, Duration.ZERO)).isEqualTo(bar + "\r" + " ".repeat(bar.length()) + "\r");
    }

    @Test
    void staysSilentOffATerminalAndForShortWork() {
        assertThat(shown(false, Duration.ZERO)).isEmpty();
        assertThat(shown(true, Duration.ofHours(1))).isEmpty();
    }

    private static String shown(boolean terminal, Duration interval) {
        StringWriter text = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(text), terminal, interval)) {
            progress.restart();
            progress.show(1200, OptionalDouble.of(0.5));
        }
        return text.toString();
    }
}
