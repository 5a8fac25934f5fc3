package dev.davit.analysis;

import dev.davit.error.SchemaException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Solr's synonyms format: one rule a line, {@code #} for a comment, a backslash before a plain comma or arrow. */
final class SolrSynonyms {
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\t|=:\uFF0C\u3001\u2192]|->");

    /** A line. With nothing in {@code to}, the entries of {@code from} are equivalent. */
    record Rule(List<String> from, List<String> to) {}

    private SolrSynonyms() {}

    static List<Rule> read(byte[] content, String file) {
        List<Rule> rules = new ArrayList<>();
        List<String> lines = decode(content, file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "").strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            List<List<String>> sides = split(line);
            if (sides.size() > 2 || sides.contains(List.<String>of()) || hasOtherSeparators(sides)) {
                throw new SchemaException(file + ", line " + (i + 1) + ": expected 'a, b' or 'a, b => c'");
            }
            rules.add(new Rule(sides.get(0), sides.size() == 2 ? sides.get(1) : List.of()));
        }
        return rules;
    }

    /** A line with one entry does nothing, so {@code ship;boat} must not pass for one. */
    private static boolean hasOtherSeparators(List<List<String>> sides) {
        return sides.size() == 1
                && sides.get(0).size() == 1
                && OTHER_SEPARATOR.matcher(sides.get(0).get(0)).find();
    }

    /** Returns the entries on each side of the arrows. */
    private static List<List<String>> split(String line) {
        List<List<String>> sides = new ArrayList<>();
        List<String> side = new ArrayList<>();
        StringBuilder entry = new StringBuilder();
        for (int i = 0; i <= line.length(); i++) {
            boolean endsSide = i == line.length() || line.startsWith("=>", i);
            if (!endsSide && line.charAt(i) != ',') {
                entry.append(line.charAt(line.charAt(i) == '\\' && i + 1 < line.length() ? ++i : i));
                continue;
            }
            if (!entry.toString().isBlank()) {
                side.add(entry.toString().strip());
            }
            entry.setLength(0);
            if (endsSide) {
                sides.add(side);
                side = new ArrayList<>();
                i++;
            }
        }
        return sides;
    }

    private static String decode(byte[] content, String file) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        char mark = bytes.remaining() < 2 ? 0 : bytes.getChar(0);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.remaining());
        boolean failed = charset.newDecoder().decode(bytes, decoded, true).isError();
        String text = decoded.flip().toString();
        int bad = text.indexOf(0) >= 0 ? text.indexOf(0) : failed ? text.length() : -1;
        if (bad >= 0) {
            long line = (text.substring(0, bad) + ".").lines().count();
            throw new SchemaException(file + ", line " + line + ": this is not UTF-8; save the file as UTF-8");
        }
        return text;
    }
}
