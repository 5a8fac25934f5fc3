package dev.davit.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.davit.error.SchemaException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolrSynonymsTest {
    private static final String RULES = """
            tv, television set ,télé,
            # a comment => with, signs

              poodle,beagle=>dog, pet
            1\\,000, a\\=>b""";

    private static final Thesaurus WANTED = Thesaurus.builder()
            .synonyms("tv", "television set", "télé")
            .hyponyms("dog", "poodle", "beagle")
            .hyponyms("pet", "poodle", "beagle")
            .synonyms("1,000", "a=>b")
            .build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void everyEncodingAndLineEndGivesTheSameRules(Charset charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Path file = write((marked ? "\uFEFF" : "") + RULES.replace("\n", lineEnd), charset);
            assertThat(Thesaurus.builder().solrSynonyms(file).build()).isEqualTo(WANTED);
        }
    }

    @Test
    void filesMayBeJoinedWithTheirMarks() throws IOException {
        Path file = write("\uFEFF" + RULES + "\n\uFEFF# more, rules\n" + RULES, UTF_8);
        assertThat(Thesaurus.builder().solrSynonyms(file).build()).isEqualTo(WANTED);
    }

    @Test
    void anEmptyFileHasNoRules() throws IOException {
        assertThat(Thesaurus.builder().solrSynonyms(write("", UTF_8)).build()).isEqualTo(Thesaurus.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a => b => c", "=> b", "a =>", ",", "a;b", "a\tb", "a -> b", "a，b"})
    void aMalformedLineIsNamedAndNothingIsAdded(String line) throws IOException {
        Path file = write("x, y\n" + line, UTF_8);
        Thesaurus.Builder builder = Thesaurus.builder();
        assertThatExceptionOfType(SchemaException.class)
                .isThrownBy(() -> builder.solrSynonyms(file))
                .withMessageContaining("synonyms.txt, line 2");
        assertThat(builder.build()).isEqualTo(Thesaurus.empty());
    }

    @Test
    void anEncodingThatCannotBeToldIsRefused() throws IOException {
        for (Charset charset : List.of(ISO_8859_1, UTF_16LE)) {
            Path file = write(RULES, charset);
            assertThatExceptionOfType(SchemaException.class)
                    .isThrownBy(() -> Thesaurus.builder().solrSynonyms(file))
                    .withMessageContaining("line 1: this is not UTF-8");
        }
    }

    private Path write(String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("synonyms.txt"), text, charset);
    }
}
