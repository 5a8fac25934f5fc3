package dev.davit.internal.backend;

import dev.davit.internal.match.BoostValues;
import java.util.List;

/**
 * Reads the keys and values of a view's documents. For use on one thread. Any order works, and ascending is quickest.
 * Values come as {@link dev.davit.internal.match.DocumentValues} holds them, and empty if a document has none.
 */
public interface Columns {
    /** Returns a document's key. */
    String key(int document);

    /** Returns a document's tags of one name. */
    List<String> tags(String name, int document);

    /** Returns a document's numbers or dates of one name. */
    List<Double> numbers(String name, int document);

    /** Returns a document's strings of one name. */
    List<String> strings(String name, int document);

    /** Returns what a document's boost is computed from. */
    BoostValues boostValues(int document);
}
