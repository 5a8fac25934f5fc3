package dev.davit;

import dev.davit.error.QueryException;
import dev.davit.internal.Names;
import dev.davit.internal.catalog.Field;
import dev.davit.internal.snippet.MarkedText;
import dev.davit.result.FieldMatch;
import dev.davit.result.Snippet;
import dev.davit.result.SnippetOptions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A document that matched. Its key and score are at hand; the rest is read from the snapshot on first use, which must be
 * before the index is closed. Safe for use from many threads.
 *
 * @param <K> the type of key
 */
public final class Hit<K> {
    private final Page<K> page;
    private final int rank;
    private final StoredDocument<K> document;
    private final K key;
    private final double score;

    Hit(Page<K> page, int rank, StoredDocument<K> document, double score) {
        this.page = page;
        this.rank = rank;
        this.document = document;
        this.key = document.key();
        this.score = score;
    }

    /** Returns the document's key. */
    public K key() {
        return key;
    }

    /** Returns the sum of the fields' scores, plus those in other indexes if {@linkplain Results#mergeBySum merged by sum}. Backends agree on it to a relative 1e-5. */
    public double score() {
        return score;
    }

    /** Returns the fields that matched, by name, each with its score and locations. */
    public Map<String, FieldMatch> fields() {
        return page.fields(rank);
    }

    /** Returns the document's stored text and values. */
    public StoredDocument<K> document() {
        return document;
    }

    /** Returns the best passages of a stored field, with the {@linkplain SnippetOptions#defaults default} options. */
    public Snippet snippet(String field) {
        return snippet(field, SnippetOptions.defaults());
    }

    /**
     * Returns the best passages of a stored field: its beginning if nothing matched there, and no text if the document
     * has none.
     *
     * @throws QueryException if the field is unknown
     * @throws IllegalArgumentException if it is not stored
     */
    public Snippet snippet(String field, SnippetOptions options) {
        return snippet(field, storedText(field), options);
    }

    /**
     * Returns the best passages of a field, cut from text that the program has kept.
     *
     * @param text the field's values, as they were added
     * @throws QueryException if the field is unknown
     * @throws IllegalArgumentException if the text is too short to be what was added
     */
    public Snippet snippet(String field, List<String> text, SnippetOptions options) {
        Field known = field(field);
        FieldMatch match = fields().get(known.name());
        return MarkedText.of(
                text, known.analyzer().extractor(), match == null ? List.of() : match.locations(), options);
    }

    /**
     * Returns, for each field that matched, the runs of consecutive matched words as they were written. They are distinct
     * ignoring case, with the most words first and then the most frequent.
     *
     * @param source what was added: the object, the {@link Document}, or the string of plain text
     * @throws IllegalArgumentException if it has another key, or is too short to be what was added
     */
    public Map<String, List<String>> phrases(Object source) {
        ItemReader<K> items = snapshot().items();
        Document<K> added = source instanceof String text ? Document.of(key).text(text) : items.read(source);
        String encoded = items.keyOf(added);
        if (!encoded.equals(items.keys().encode(key))) {
            throw new IllegalArgumentException("the source has the key " + encoded + ", and this hit " + key);
        }
        Map<String, List<String>> values = new HashMap<>();
        ResolvedDocument.of(encoded, added, snapshot().catalog().grow())
                .texts()
                .forEach(text -> values.put(text.field().name(), text.values()));
        Map<String, List<String>> phrases = new LinkedHashMap<>();
        fields().forEach((name, match) -> phrases.put(
                name, new MatchedPhrases(name, values.getOrDefault(name, List.of())).of(match.locations())));
        return phrases;
    }

    Snapshot<K> snapshot() {
        return document.snapshot();
    }

    List<String> storedText(String field) {
        Field known = field(field);
        if (!known.options().stored()) {
            throw new IllegalArgumentException(
                    "the field " + Names.quote(known.name()) + " is not stored; store it, or pass its text");
        }
        return document.fields().getOrDefault(known.name(), List.of());
    }

    private Field field(String name) {
        Field field = snapshot().catalog().field(snapshot().catalog().storedName(name));
        if (field == null) {
            throw new QueryException("no document has plain text, which is the field " + Names.quote(name));
        }
        return field;
    }

    @Override
    public String toString() {
        return key + " (" + (float) score + ")";
    }
}
