package dev.davit.internal.backend;

import dev.davit.internal.catalog.Metadata;
import dev.davit.internal.match.Node;
import dev.davit.schema.Schema;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One commit, which never changes. Safe for use from many threads. All figures are over live documents only, and a
 * document's number means something only within one view.
 */
public interface View extends AutoCloseable {
    /** Returns the metadata that was committed. */
    Metadata metadata();

    /** Returns the number of documents. */
    int size();

    /** Returns the number of the document with this key, or -1. */
    int find(String key);

    /** Returns a document's count of tokens in each field where it has any. */
    Map<String, Integer> lengths(int document);

    /** Returns a document's stored text, by field. */
    Map<String, List<String>> stored(int document);

    /** Opens the keys and values. */
    Columns columns();

    /** Returns how many of the given documents have each tag of one name, leaving out those that none has. */
    Map<String, Integer> countTags(String name, BitSet documents);

    /** Returns a field's count of tokens in all documents. */
    long totalLength(String field);

    /** Returns how many documents have a term, in any field. */
    int documentFrequency(String term);

    /** Returns the first term that is not below the given text in code point order, or null. */
    @Nullable
    String ceilingTerm(String text);

    /** Returns the dictionaries, for suggestions. */
    Vocabulary vocabulary();

    /** Prepares a query, to be scored as the schema says. */
    Search search(Node query, Schema schema);

    /** Gives every document, in bounded memory, as it was put; tokens at one index may come in another order. */
    void forEachDocument(Consumer<AnalyzedDocument> action);

    @Override
    void close();
}
