package dev.davit.lucene.internal.chain;

import java.io.StringReader;

/** The text of a query, which an {@link ExtractorCharFilter} knows by this type and leaves alone. */
final class QueryText extends StringReader {
    QueryText(String text) {
        super(text);
    }
}
