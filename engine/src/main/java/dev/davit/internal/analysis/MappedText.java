package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor.Fragment;
import dev.davit.analysis.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A run of joined fragments as one text, which knows where in the source each of its characters came from. */
public final class MappedText {
    private final List<Fragment> fragments;
    private final String text;

    /** Where each fragment starts in the text. */
    private final int[] offsets;

    private MappedText(List<Fragment> fragments) {
        this.fragments = fragments;
        offsets = new int[fragments.size()];
        if (fragments.size() == 1) {
            text = fragments.get(0).text();
            return;
        }
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = joined.length();
            joined.append(fragments.get(i).text());
        }
        text = joined.toString();
    }

    /** Returns a text for each run of joined fragments, unless it is empty. */
    public static List<MappedText> of(List<Fragment> fragments) {
        List<MappedText> texts = new ArrayList<>(1);
        List<Fragment> run = new ArrayList<>(1);
        for (Fragment fragment : fragments) {
            if (!fragment.joined() && !run.isEmpty()) {
                texts.add(new MappedText(run));
                run = new ArrayList<>(1);
            }
            if (!fragment.text().isEmpty()) {
                run.add(fragment);
            }
        }
        if (!run.isEmpty()) {
            texts.add(new MappedText(run));
        }
        return texts;
    }

    /**
     * Tokenizes each run of joined fragments, and locates the tokens in the source.
     *
     * @param firstIndex the token index that the first run starts at; the others run on
     * @param offset is added to each start
     */
    public static List<Token> tokens(
            List<Fragment> fragments, Function<String, List<Token>> tokenizer, int firstIndex, int offset) {
        List<Token> tokens = new ArrayList<>();
        int nextIndex = firstIndex;
        for (MappedText text : of(fragments)) {
            int indexes = nextIndex;
            boolean inPlace = indexes == 0 && offset == 0 && text.isSource();
            for (Token token : tokenizer.apply(text.text)) {
                nextIndex = Math.max(nextIndex, indexes + token.lastIndex() + 1);
                tokens.add(inPlace ? token : text.locate(token, indexes, offset));
            }
        }
        return tokens;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns the offset in the source at which a character of the text starts. */
    public int start(int character) {
        int i = fragmentOf(character);
        Fragment fragment = fragments.get(i);
        return fragment.start() + (isVerbatim(fragment) ? character - offsets[i] : 0);
    }

    /** Returns the offset in the source just past a character of the text. */
    public int end(int character) {
        int i = fragmentOf(character);
        Fragment fragment = fragments.get(i);
        return fragment.start() + (isVerbatim(fragment) ? character - offsets[i] + 1 : fragment.length());
    }

    /** Tells whether offsets in the text are offsets in the source. */
    private boolean isSource() {
        return offsets.length == 1 && fragments.get(0).start() == 0 && isVerbatim(fragments.get(0));
    }

    /** Returns a token of the text as one of the source, moved on by so many token indexes and UTF-16 units. */
    private Token locate(Token token, int indexes, int units) {
        int start = start(token.start());
        int length = token.length() == 0 ? 0 : end(token.end() - 1) - start;
        return new Token(token.term(), token.index() + indexes, token.width(), start + units, length);
    }

    private int fragmentOf(int character) {
        int found = offsets.length == 1 ? 0 : Arrays.binarySearch(offsets, character);
        return found >= 0 ? found : -found - 2;
    }

    private static boolean isVerbatim(Fragment fragment) {
        return fragment.length() == fragment.text().length();
    }
}
