package dev.davit.internal.snippet;

import dev.davit.result.SnippetOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The stretches of text that a snippet shows. They start as the chosen matches and grow in turn while there is room. */
final class Passages {
    private final ReadableText text;
    private final SnippetOptions options;
    private final List<Range> ranges;

    /** The characters that are within the context of some match. */
    private final BitSet allowed = new BitSet();

    private String ellipsis;

    Passages(ReadableText text, SnippetOptions options) {
        this.text = text;
        this.options = options;
        this.ellipsis = options.ellipsis();
        List<Range> matches = text.matches();
        allowed.set(0, matches.isEmpty() ? text.length() : 0);
        for (Range match : matches) {
            int end = (int) Math.min(text.length(), (long) match.end() + options.after());
            allowed.set(Math.max(allowed.length(), match.start() - options.before()), end);
        }
        if (text.length() <= options.length() && allowed.cardinality() == text.length()) {
            ranges = List.of(new Range(0, text.length()));
            return;
        }
        ranges = new ArrayList<>(
                matches.isEmpty()
                        ? List.of(new Range(0, nextCut(0)))
                        : new PassageChooser(text, matches, options).choose());
        if (length() > options.length()) {
            clip();
        } else {
            grow();
        }
    }

    List<Range> ranges() {
        return ranges;
    }

    /** Returns what stands before a passage, or for the number of passages what ends the snippet. */
    String gapBefore(int passage) {
        int from = passage == 0 ? 0 : ranges.get(passage - 1).end();
        int to = passage == ranges.size() ? text.length() : ranges.get(passage).start();
        if (from == to || (to - from == 1 && text.isSpace(from))) {
            return text.slice(from, to);
        }
        return passage == 0 ? ellipsis.stripLeading() : passage == ranges.size() ? ellipsis.stripTrailing() : ellipsis;
    }

    private long length() {
        long length = gapBefore(ranges.size()).length();
        for (int i = 0; i < ranges.size(); i++) {
            length += gapBefore(i).length() + (long) ranges.get(i).length();
        }
        return length;
    }

    /** Shortens a single word or match that is longer than the whole snippet. */
    private void clip() {
        Range range = ranges.get(0);
        if (length() - range.length() > options.length() / 2) {
            ellipsis = "";
        }
        int end = (int) Math.min(range.end(), range.end() - (length() - options.length()));
        while (end > range.start() && !text.isBetweenCharacters(end)) {
            end--;
        }
        ranges.set(0, new Range(range.start(), end));
        if (length() > options.length()) { // Cutting the end of the text has called for one more ellipsis.
            clip();
        }
    }

    /** What follows a match tells more than what precedes it, so that side takes two steps to one. */
    private void grow() {
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int i = 0; i < ranges.size(); i++) {
                grown |= growEnd(i);
                grown |= growStart(i);
                grown |= growEnd(i);
            }
        }
    }

    private boolean growEnd(int passage) {
        Range range = ranges.get(passage);
        int limit = passage + 1 < ranges.size() ? ranges.get(passage + 1).start() : text.length();
        int end = range.end() < limit ? Math.min(limit, nextCut(range.end())) : limit;
        return end > range.end() && isAllowed(range.end(), end) && replace(passage, new Range(range.start(), end));
    }

    private boolean growStart(int passage) {
        Range range = ranges.get(passage);
        int limit = passage > 0 ? ranges.get(passage - 1).end() : 0;
        int start = range.start() - 1;
        while (start > limit && range.start() - start <= options.length() && (text.isSpace(start) || !isCut(start))) {
            start--;
        }
        return start >= limit && isAllowed(start, range.start()) && replace(passage, new Range(start, range.end()));
    }

    /** Looks no further than a snippet could reach. */
    private int nextCut(int from) {
        int end = from + 1;
        while (end < text.length() && end - from <= options.length() && (text.isSpace(end - 1) || !isCut(end))) {
            end++;
        }
        return end;
    }

    private boolean isCut(int at) {
        return !(text.isMatched(at - 1) && text.isMatched(at))
                && (options.wholeWords() ? text.isBetweenWords(at) : text.isBetweenCharacters(at));
    }

    private boolean isAllowed(int from, int to) {
        return allowed.get(from, to).cardinality() == to - from;
    }

    private boolean replace(int passage, Range larger) {
        Range previous = ranges.set(passage, larger);
        boolean fits = length() <= options.length();
        ranges.set(passage, fits ? larger : previous);
        return fits;
    }
}
