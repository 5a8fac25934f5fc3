package dev.davit.internal.snippet;

import dev.davit.analysis.Extractor;
import dev.davit.internal.analysis.MappedText;
import dev.davit.result.Location;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A field's values as one line for a reader, without markup or runs of white space, and what matched in it. */
final class ReadableText {
    private static final String BETWEEN_VALUES = " | ";
    private static final char JOINER = '\u200D';
    private static final Set<UnicodeScript> WITHOUT_SPACES = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR);

    private final StringBuilder text = new StringBuilder();
    private final BitSet matched = new BitSet();
    private final BitSet matchedInSource = new BitSet();

    /** What goes before the next character that is not white space. */
    private String pending = "";

    ReadableText(List<String> values, Extractor extractor, List<Location> locations) {
        locations.forEach(location -> matchedInSource.set(location.start(), location.start() + location.length()));
        int valueStart = 0;
        for (String value : values) {
            pending = BETWEEN_VALUES;
            for (MappedText fragment : MappedText.of(extractor.extract(value))) {
                append(fragment, valueStart);
            }
            valueStart += value.length();
        }
        if (matchedInSource.length() > valueStart) {
            throw new IllegalArgumentException("the text is shorter than the one that was indexed");
        }
    }

    int length() {
        return text.length();
    }

    String slice(int start, int end) {
        return text.substring(start, end);
    }

    boolean isSpace(int at) {
        return text.charAt(at) == ' ';
    }

    boolean isMatched(int at) {
        return matched.get(at);
    }

    /** Returns the runs of matched characters, in order. */
    List<Range> matches() {
        List<Range> matches = new ArrayList<>();
        for (int start = matched.nextSetBit(0); start >= 0; ) {
            int end = matched.nextClearBit(start);
            matches.add(new Range(start, end));
            start = matched.nextSetBit(end);
        }
        return matches;
    }

    /** Tells whether a cut here leaves each character whole, with its accents and the parts of an emoji. */
    boolean isBetweenCharacters(int at) {
        if (at == 0 || at == text.length() || isSpace(at) || isSpace(at - 1)) {
            return true;
        }
        int next = text.codePointAt(at);
        return next != JOINER
                && text.charAt(at - 1) != JOINER
                && switch (Character.getType(next)) {
                    case Character.SURROGATE,
                            Character.NON_SPACING_MARK,
                            Character.COMBINING_SPACING_MARK,
                            Character.ENCLOSING_MARK,
                            Character.MODIFIER_SYMBOL -> false;
                    default -> true;
                };
    }

    boolean isBetweenWords(int at) {
        return at == 0
                || at == text.length()
                || isSpace(at)
                || isSpace(at - 1)
                || (isBetweenCharacters(at)
                        && (needsNoSpace(text.codePointAt(at)) || needsNoSpace(text.codePointBefore(at))));
    }

    private void append(MappedText fragment, int valueStart) {
        String piece = fragment.text();
        if (pending.isEmpty() && needsSpace(text.codePointBefore(length()), piece.codePointAt(0))) {
            pending = " ";
        }
        for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                pending = pending.isEmpty() ? " " : pending;
                continue;
            }
            int source = valueStart + fragment.start(i);
            if (!text.isEmpty() && !pending.isEmpty()) {
                // A thesaurus entry of several words is one match, with its spaces.
                matched.set(length(), pending.equals(" ") && matchedInSource.get(source - 1) && i > 0);
                text.append(pending);
            }
            pending = "";
            matched.set(length(), matchedInSource.get(source));
            text.append(c);
        }
    }

    /** A tag may end a paragraph or only a style, so the characters around it decide. */
    private static boolean needsSpace(int before, int after) {
        return ".,;:!?)]’”".indexOf(after) < 0
                && "([‘“".indexOf(before) < 0
                && !(needsNoSpace(before) && needsNoSpace(after));
    }

    private static boolean needsNoSpace(int c) {
        return WITHOUT_SPACES.contains(UnicodeScript.of(c))
                || Character.UnicodeBlock.CJK_SYMBOLS_AND_PUNCTUATION.equals(Character.UnicodeBlock.of(c));
    }
}
