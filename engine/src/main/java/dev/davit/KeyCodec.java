package dev.davit;

/**
 * Writes keys as text and reads them back. Two keys are the same if their texts are. {@link Keys} has the usual ones.
 * An implementation is called from many threads and must always give the same text for the same key: stored keys
 * depend on it.
 *
 * @param <K> the type of key
 */
public interface KeyCodec<K> {
    /** Returns the name that is stored in the index. The index then opens only with a codec of that name. */
    String name();

    /** Returns the key as text of at most 10,000 UTF-16 units. */
    String encode(K key);

    /** Returns the key for a text, or throws {@link IllegalArgumentException} if the text is not one. */
    K decode(String text);
}
