package dev.davit.migrate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.davit.Backend;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.error.DavitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** An index that a test migrated into memory. */
record Migrated(Backend backend, FullTextIndex<?> index, MigrationReport report) {
    static Migration from(byte[] file) {
        return Migration.of(new ByteArrayInputStream(file));
    }

    static Migrated run(Migration migration) {
        Backend backend = Backend.memory();
        try {
            MigrationReport report = migration.into(backend);
            return new Migrated(backend, FullTextIndex.open(backend), report);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that a migration fails with a message that has these parts, and leaves no index. */
    static void assertRefused(Migration migration, Class<? extends DavitException> type, String... parts) {
        Backend backend = Backend.memory();
        assertThatThrownBy(() -> migration.into(backend)).isInstanceOf(type).hasMessageContainingAll(parts);
        assertThatThrownBy(() -> FullTextIndex.open(backend)).hasMessageContaining("no index");
    }

    List<String> keys(String query) {
        return index.search(query).all().stream()
                .map(hit -> hit.key().toString())
                .sorted()
                .toList();
    }

    Hit<?> best(String query) {
        return index.search(query).top(1).get(0);
    }
}
