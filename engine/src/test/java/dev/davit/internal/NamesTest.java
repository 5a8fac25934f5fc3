package dev.davit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.error.DocumentException;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void aLongNameIsCutBetweenCharacters() {
        String whales = "a" + "🐳".repeat(100);
        assertThat(Names.quote(whales)).isEqualTo("'a" + "🐳".repeat(59) + "...'");
        assertThat(new DocumentException(whales, "bad")).hasMessage("document a" + "🐳".repeat(79) + "...: bad");
    }
}
