package dev.davit;

import dev.davit.internal.Names;
import dev.davit.result.Location;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the runs of matched words out of one field's source text. */
final class MatchedPhrases {
    private final String field;
    private final String text;
    private final Set<Integer> valueStarts = new HashSet<>();

    private static final class Phrase {
        final String text;
        final int words;
        int occurrences;

        Phrase(String text, int words) {
            this.text = text;
            this.words = words;
        }
    }

    MatchedPhrases(String field, List<String> values) {
        this.field = field;
        StringBuilder joined = new StringBuilder();
        for (String value : values) {
            valueStarts.add(joined.length());
            joined.append(value);
        }
        this.text = joined.toString();
    }

    List<String> of(List<Location> locations) {
        Map<String, Phrase> distinct = new LinkedHashMap<>();
        for (int from = 0, to = 1; to <= locations.size(); to++) {
            if (to == locations.size()
                    || locations.get(to).tokenIndex() > locations.get(to - 1).tokenIndex() + 1) {
                Phrase phrase = read(locations.subList(from, to));
                distinct.computeIfAbsent(phrase.text.toUpperCase(Locale.ROOT), unused -> phrase).occurrences++;
                from = to;
            }
        }
        return distinct.values().stream()
                .sorted(Comparator.<Phrase>comparingInt(phrase -> -phrase.words)
                        .thenComparingInt(phrase -> -phrase.occurrences))
                .map(phrase -> phrase.text)
                .toList();
    }

    private Phrase read(List<Location> run) {
        StringBuilder phrase = new StringBuilder();
        int words = 0;
        int written = 0;
        for (Location location : run) {
            int end = location.start() + location.length();
            if (end > text.length()) {
                throw new IllegalArgumentException(
                        "the source's field " + Names.quote(field) + " is shorter than the text that was indexed");
            }
            if (end > written) {
                // Characters of Chinese touch, and a thesaurus entry of several words overlaps its own words.
                boolean apart =
                        location.start() > written || (location.start() == written && valueStarts.contains(written));
                phrase.append(apart && words > 0 ? " " : "").append(text, Math.max(written, location.start()), end);
                written = end;
                words++;
            }
        }
        return new Phrase(phrase.toString(), words);
    }
}
