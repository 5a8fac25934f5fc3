package dev.davit.query;

import dev.davit.error.QueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads any text as the parts of a search-box query, and keeps only those that the index can run. */
final class BoxScanner {
    private static final int MAX_LENGTH = 1_000;
    private static final int MAX_PARTS = 32;
    private static final String QUOTES = "\"“”„«»";
    private static final Pattern FIELD = Pattern.compile("(?U)([^\\s:]++):(?=\\S)");
    private static final Pattern WORD = Pattern.compile("(?U)\\S++");

    /** Signs that the tokenizer keeps, as in C++, and that other search engines have taught people to use as operators. */
    private static final Pattern SIGNS = Pattern.compile("[+~^=<>|]");

    private final String text;
    private final QueryParser.Context context;
    private final List<BoxPart> parts = new ArrayList<>();
    private int at;

    BoxScanner(String text, QueryParser.Context context) {
        this.text = text.length() <= MAX_LENGTH ? text : text.substring(0, text.offsetByCodePoints(MAX_LENGTH + 1, -1));
        this.context = context;
    }

    List<BoxPart> parts() {
        Matcher word = WORD.matcher(text);
        while (parts.size() < MAX_PARTS && word.find(at)) {
            at = word.start();
            boolean excluded = text.charAt(at) == '-' && word.end() > at + 1 && text.charAt(at + 1) != '-';
            at += excluded ? 1 : 0;
            String field = takeField();
            boolean quoted = isQuote(at);
            int start = quoted ? at + 1 : at;
            int end = quoted ? closingQuote(start) : word.end();
            at = quoted ? Math.min(end + 1, text.length()) : end;
            boolean unfinished = end == text.length() && Character.isLetterOrDigit(text.codePointBefore(end));
            List<String> words = words(text.substring(start, end));
            if (!words.isEmpty()) {
                add(new BoxPart(words, field, quoted, excluded, unfinished && !excluded));
            }
        }
        return parts.subList(0, Math.min(parts.size(), MAX_PARTS));
    }

    private void add(BoxPart part) {
        try {
            // A stop word that is typed alone may still be the beginning of a word.
            if (context.drops(part.asTyped()) && !(part.unfinished() && parts.isEmpty())) {
                return;
            }
            List<String> bare = words(SIGNS.matcher(part.last()).replaceAll(" "));
            if (!part.quoted() && !part.excluded() && !bare.equals(part.words()) && !isIndexed(part)) {
                part.splitInto(bare).forEach(this::add);
            } else {
                parts.add(part);
            }
        } catch (QueryException e) {
            if (part.quoted() && !part.excluded()) { // Some field has no positions.
                part.splitInto(part.words()).forEach(this::add);
            }
        }
    }

    /** With no documents at hand, only a sign that starts a word is taken for an operator. */
    private boolean isIndexed(BoxPart word) {
        return context.count(Query.all()) == 0
                ? !SIGNS.matcher(word.last()).lookingAt()
                : context.count(word.asTyped()) > 0;
    }

    private @Nullable String takeField() {
        Matcher name = FIELD.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            return null;
        }
        try {
            context.requireField(name.group(1), at);
        } catch (QueryException e) {
            return null; // It is text, as in "12:30".
        }
        at = name.end();
        return name.group(1);
    }

    private int closingQuote(int from) {
        int end = from;
        while (end < text.length() && !isQuote(end)) {
            end++;
        }
        return end;
    }

    private boolean isQuote(int index) {
        return QUOTES.indexOf(text.charAt(index)) >= 0;
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
