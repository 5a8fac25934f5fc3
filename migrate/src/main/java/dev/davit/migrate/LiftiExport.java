package dev.davit.migrate;

import dev.davit.Backend;
import dev.davit.error.SchemaException;
import dev.davit.error.StorageException;
import dev.davit.internal.backend.Store;
import dev.davit.internal.backend.View;
import dev.davit.internal.transfer.AtomicFile;
import dev.davit.migrate.internal.Findings;
import dev.davit.migrate.internal.lifti.LiftiWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Writes a backend's latest commit as a file of LIFTI format 7. The index may be open and changing meanwhile.
 *
 * <p>The format holds at most 255 fields, all with word positions; 31 types of document; dates in the years 1 to 9999;
 * and no thesaurus entry of several words. Stored text is left out. Immutable: the setter returns a changed copy.
 */
public final class LiftiExport {
    private final Backend source;
    private final @Nullable KeyFormat<?> keys;

    private LiftiExport(Backend source, @Nullable KeyFormat<?> keys) {
        this.source = source;
        this.keys = keys;
    }

    /** Starts an export of the index in a backend. */
    public static LiftiExport of(Backend source) {
        return new LiftiExport(source, null);
    }

    /**
     * Says what type the file's keys have. By default it is that of the index; {@code long} keys, which LIFTI lacks,
     * become {@code int} if all fit and otherwise {@code uint}.
     */
    public LiftiExport keys(KeyFormat<?> format) {
        return new LiftiExport(source, format);
    }

    /**
     * Writes the file, or replaces it. If it throws, the file is as it was.
     *
     * @throws SchemaException saying what does not fit the format
     * @throws StorageException if the backend holds no index, or it cannot be read
     */
    public MigrationReport to(Path file) throws IOException {
        try (Store store = source.open();
                View view = store.latest(null)) {
            if (view == null) {
                throw new StorageException("there is no index in " + store);
            }
            Findings findings = new Findings();
            LiftiWriter writer = new LiftiWriter(view, keys == null ? null : keys.layout(), findings);
            AtomicFile.replace(file, writer::writeTo);
            return new MigrationReport(findings, view.size(), writer.keyType(), view.metadata());
        }
    }
}
