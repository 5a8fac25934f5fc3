package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor;
import java.util.ArrayList;
import java.util.List;

/** Drops everything from a {@code <} to the next {@code >} outside a quoted attribute value. */
public final class XmlExtractor implements Extractor {
    @Override
    public List<Fragment> extract(String value) {
        List<Fragment> fragments = new ArrayList<>();
        for (int at = 0; at < value.length(); ) {
            int tag = value.indexOf('<', at);
            int end = tag < 0 ? value.length() : tag;
            if (end > at) {
                fragments.add(new Fragment(value.substring(at, end), at));
            }
            at = endOfTag(value, end);
        }
        return fragments;
    }

    private static int endOfTag(String value, int start) {
        char quote = 0;
        for (int at = start; at < value.length(); at++) {
            char c = value.charAt(at);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '>') {
                return at + 1;
            }
        }
        return value.length();
    }
}
