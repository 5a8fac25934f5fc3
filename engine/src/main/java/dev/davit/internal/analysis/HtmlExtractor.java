package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the text that a browser shows, in one pass. Any text is accepted: what is not markup is text. */
public final class HtmlExtractor implements Extractor {
    /** The elements that can style part of a word. Links and spans often touch without being one word, so they cut. */
    private static final Set<String> INLINE =
            Set.of("b i u s em strong mark small big sub sup ins font tt abbr wbr".split(" "));

    private static final Set<String> HIDDEN = Set.of("script", "style");
    private static final String SOFT_HYPHEN = "\u00AD";

    @Override
    public List<Fragment> extract(String value) {
        List<Fragment> fragments = new ArrayList<>();
        int copied = 0;
        for (int at = 0; at < value.length(); ) {
            Fragment special = specialAt(value, at);
            if (special == null) {
                at++;
                continue;
            }
            if (at > copied) {
                fragments.add(new Fragment(value.substring(copied, at), copied, at - copied, true));
            }
            if (!special.text().equals(SOFT_HYPHEN)) {
                fragments.add(special);
            }
            at += special.length();
            copied = at;
        }
        fragments.add(new Fragment(value.substring(copied), copied, value.length() - copied, true));
        return fragments;
    }

    /** Returns what stands for the markup or reference that starts here, or null if this is plain text. */
    private static @Nullable Fragment specialAt(String html, int at) {
        return switch (html.charAt(at)) {
            case '<' -> markup(html, at);
            case '&' -> HtmlEntities.decode(html, at);
            case '\u00AD' -> new Fragment(SOFT_HYPHEN, at);
            default -> null;
        };
    }

    private static @Nullable Fragment markup(String html, int start) {
        if (html.startsWith("<!--", start)) {
            return new Fragment("", start, after(html, "-->", start + 2) - start, true);
        } else if (html.startsWith("<!", start) || html.startsWith("<?", start)) {
            return new Fragment("", start, after(html, ">", start) - start, false);
        }
        boolean closing = html.startsWith("</", start);
        int nameStart = start + (closing ? 2 : 1);
        if (nameStart == html.length() || !isAsciiLetter(html.charAt(nameStart))) {
            return null;
        }
        int nameEnd = nameStart;
        while (!endsName(html, nameEnd)) {
            nameEnd++;
        }
        String name = html.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
        int end = endOfTag(html, nameEnd);
        // A browser reads on after <script/>, but XHTML is common enough that the page would be lost.
        if (!closing && HIDDEN.contains(name) && !html.startsWith("/>", end - 2)) {
            end = closingTag(html, name, end);
        }
        return new Fragment("", start, end - start, INLINE.contains(name));
    }

    /** A quote counts only where it opens an attribute's value. */
    private static int endOfTag(String html, int from) {
        boolean valueComes = false;
        for (int at = from; at < html.length(); ) {
            char c = html.charAt(at++);
            if (c == '>') {
                return at;
            } else if (valueComes && (c == '"' || c == '\'')) {
                at = after(html, String.valueOf(c), at);
            }
            valueComes = c == '=' || (valueComes && c <= ' ');
        }
        return html.length();
    }

    private static int closingTag(String html, String name, int from) {
        for (int at = html.indexOf("</", from); at >= 0; at = html.indexOf("</", at + 2)) {
            if (html.regionMatches(true, at + 2, name, 0, name.length()) && endsName(html, at + 2 + name.length())) {
                return at;
            }
        }
        return html.length();
    }

    private static int after(String html, String mark, int from) {
        int at = html.indexOf(mark, from);
        return at < 0 ? html.length() : at + mark.length();
    }

    private static boolean endsName(String html, int at) {
        return at == html.length() || html.charAt(at) <= ' ' || html.charAt(at) == '/' || html.charAt(at) == '>';
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
