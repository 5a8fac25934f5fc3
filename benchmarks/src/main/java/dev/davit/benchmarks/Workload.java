package dev.davit.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The queries, each with its class. */
final class Workload {
    record Item(String kind, String text) {
        /** Returns the words, wildcards kept, without the operators between them. */
        List<String> words() {
            return Pattern.compile("[a-z*%]+")
                    .matcher(text)
                    .results()
                    .map(word -> word.group())
                    .toList();
        }
    }

    private Workload() {}

    static List<Item> queries() {
        try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream("queries.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", 2))
                    .map(row -> new Item(row[0], row[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
