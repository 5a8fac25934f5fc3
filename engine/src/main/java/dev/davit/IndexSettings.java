package dev.davit;

import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.internal.catalog.Catalog;
import dev.davit.internal.catalog.Components;
import dev.davit.internal.catalog.Evolution;
import dev.davit.internal.catalog.Metadata;
import dev.davit.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a builder settled. {@code schema} is null where the stored one is to be used. */
record IndexSettings<K>(
        ItemReader<K> items,
        @Nullable Schema schema,
        Components components,
        DuplicateKeys duplicates,
        List<ChangeListener<K>> listeners) {
    static <K> IndexSettings<K> defaults(KeyCodec<K> keys) {
        return new IndexSettings<>(
                new ItemReader<>(keys, List.of()), null, Components.standard(), DuplicateKeys.REPLACE, List.of());
    }

    /** Returns the metadata of a new index, after checking that its code is there. */
    Metadata newMetadata() {
        return catalog(Metadata.of(items.keys().name(), schema == null ? Schema.empty() : schema))
                .metadata();
    }

    /** Lays these settings over what is stored. */
    Catalog catalog(Metadata stored) {
        if (!stored.keyType().equals(items.keys().name())) {
            throw new SchemaException("the stored index has keys of type " + Names.quote(stored.keyType()) + ", not "
                    + Names.quote(items.keys().name()));
        }
        return Catalog.of(schema == null ? stored : Evolution.apply(stored, schema), components);
    }
}
