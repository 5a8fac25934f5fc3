package dev.davit.result;

import java.util.List;

/**
 * The best passages of a field's text, on one line, with the matches marked. Markup that the field's extractor drops is
 * gone, and the values of a multi-valued field are joined by {@code " | "}. Immutable. Davit implements this interface and
 * may add to it.
 */
public interface Snippet {
    /** Returns the text in order, with its ellipses, for drawing it yourself. Matches and other text take turns. */
    List<Part> parts();

    /** Returns HTML in which the text is escaped and each match is in a {@code <mark>} element. */
    String toHtml();

    /**
     * Returns HTML in which the text is escaped, for use in an element or a quoted attribute.
     *
     * @param template such as {@code <b>$1</b>}, where {@code $1} stands for a match. It is not escaped.
     * @throws IllegalArgumentException if the template has no {@code $1}
     */
    String toHtml(String template);

    /** As {@link #toHtml(String)}, with nothing escaped. */
    String toText(String template);

    /** Returns the text with no marks. */
    @Override
    String toString();

    /** A stretch of a snippet that is, or is not, a match. */
    record Part(String text, boolean matched) {}
}
