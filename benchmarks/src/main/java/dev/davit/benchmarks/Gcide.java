package dev.davit.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** The GNU Collaborative International Dictionary of English, from Debian's package {@code dict-gcide}. */
final class Gcide {
    private static final Path FOLDER = Path.of(System.getenv().getOrDefault("GCIDE", "/usr/share/dictd"));
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Gcide() {}

    static boolean isInstalled() {
        return Files.exists(FOLDER.resolve("gcide.index"));
    }

    /** Returns each article once, under the first headword that points to it. */
    static List<Entry> read() {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve("gcide.dict.dz")))) {
            byte[] text = in.readAllBytes();
            SortedMap<Long, String> titlesByPlace = new TreeMap<>();
            new String(Files.readAllBytes(FOLDER.resolve("gcide.index")), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(row -> !row[0].startsWith("00-"))
                    .forEach(row -> titlesByPlace.putIfAbsent(number(row[1]) << 32 | number(row[2]), row[0]));
            List<Entry> entries = new ArrayList<>();
            titlesByPlace.forEach((place, title) -> {
                String body = new String(text, (int) (place >>> 32), place.intValue(), StandardCharsets.UTF_8);
                entries.add(new Entry(
                        entries.size() + 1,
                        title,
                        SPACES.matcher(body).replaceAll(" ").strip()));
            });
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the entries so many times over, each copy with new ids, without holding the copies. */
    static Iterable<Entry> copies(List<Entry> entries, int copies) {
        return () -> IntStream.range(0, copies * entries.size())
                .mapToObj(i -> new Entry(
                        i + 1,
                        entries.get(i % entries.size()).title(),
                        entries.get(i % entries.size()).body()))
                .iterator();
    }

    private static long number(String digits) {
        return digits.chars().mapToLong(DIGITS::indexOf).reduce(0, (value, digit) -> value * 64 + digit);
    }
}
