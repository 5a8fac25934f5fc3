package dev.davit.cli.output;

import dev.davit.result.Location;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** One line of a field's text around its densest matches, with the matched words marked. */
final class Snippet {
    private static final int LENGTH = 100;
    private static final int LEAD = 30;
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");

    private final StringBuilder text = new StringBuilder();
    private final BitSet matched = new BitSet();

    /** Joins the values, dropping markup and runs of white space, and keeps track of which characters matched. */
    Snippet(List<String> values, List<Location> locations, boolean markup) {
        BitSet inSource = new BitSet();
        locations.forEach(location -> inSource.set(location.start(), location.start() + location.length()));
        int offset = 0;
        for (String value : values) {
            text.append(text.isEmpty() ? "" : " | ");
            String plain = Text.line(
                    markup ? TAG.matcher(value).replaceAll(tag -> " ".repeat(tag.end() - tag.start())) : value);
            for (int i = 0; i < plain.length(); i++) {
                if (plain.charAt(i) != ' ' || (!text.isEmpty() && text.charAt(text.length() - 1) != ' ')) {
                    matched.set(text.length(), inSource.get(offset + i));
                    text.append(plain.charAt(i));
                }
            }
            offset += value.length();
        }
    }

    String marked(String open, String close) {
        int anchor = densest();
        int from = wordStart(Math.max(0, Math.min(anchor - LEAD, text.length() - LENGTH)));
        int to = from + LENGTH + LEAD / 2 >= text.length() ? text.length() : wordStart(from + LENGTH);
        StringBuilder line = new StringBuilder(from > 0 ? "..." : "");
        for (int at = from; at < to; ) {
            boolean inMatch = matched.get(at);
            int next = inMatch ? matched.nextClearBit(at) : matched.nextSetBit(at);
            int end = next < 0 ? to : Math.min(next, to);
            line.append(inMatch ? open : "").append(text, at, end).append(inMatch ? close : "");
            at = end;
        }
        return line.toString().stripTrailing() + (to < text.length() ? "..." : "");
    }

    /** Returns the start of the match that has the most others soon after it. */
    private int densest() {
        int[] starts =
                matched.stream().filter(at -> at == 0 || !matched.get(at - 1)).toArray();
        int best = 0;
        int most = 0;
        for (int first = 0, end = 0; first < starts.length; first++) {
            while (end < starts.length && starts[end] < starts[first] + LENGTH - 2 * LEAD) {
                end++;
            }
            if (end - first > most) {
                most = end - first;
                best = starts[first];
            }
        }
        return best;
    }

    /** Backs up to the start of a word, if one is near. */
    private int wordStart(int offset) {
        for (int at = offset; at > offset - LEAD / 2; at--) {
            if (at == 0 || text.charAt(at - 1) == ' ') {
                return at;
            }
        }
        return Text.boundary(text, offset);
    }
}
