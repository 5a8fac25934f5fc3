package dev.davit;

import java.util.List;

/** Turns whatever a program adds, a {@link Document} or an object of a mapped class, into a document. */
record ItemReader<K>(KeyCodec<K> keys, List<ObjectMapping<?, K>> mappings) {
    /** Of several mappings that fit, that of the most specific class is used. */
    Document<K> read(Object item) {
        if (item instanceof Document<?> document) {
            @SuppressWarnings("unchecked") // keyOf finds out if this is wrong.
            Document<K> typed = (Document<K>) document;
            return typed;
        }
        ObjectMapping<?, K> best = null;
        for (ObjectMapping<?, K> mapping : mappings) {
            if (mapping.type().isInstance(item) && (best == null || best.type().isAssignableFrom(mapping.type()))) {
                best = mapping;
            }
        }
        if (best == null) {
            throw new IllegalArgumentException("the index has no mapping for "
                    + item.getClass().getName() + "; declare one with IndexBuilder.objects, or add a Document");
        }
        return best.toDocument(item);
    }

    String keyOf(Document<K> document) {
        try {
            return keys.encode(document.key());
        } catch (ClassCastException e) {
            throw new IllegalArgumentException(
                    "the index has " + keys.name() + " keys, not keys of "
                            + document.key().getClass(),
                    e);
        }
    }
}
