package dev.davit.compat.migrate;

import dev.davit.compat.support.Suite;
import dev.davit.internal.JsonValue;
import dev.davit.migrate.KeyFormat;
import dev.davit.migrate.Migration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A suite around another library's index file. */
record OldFile(Suite suite, boolean isLifti) {
    private static final Path ROOT = Path.of("src/test/resources/migrate");

    static Stream<OldFile> lifti() {
        return Suite.under(ROOT.resolve("lifti")).stream().map(suite -> new OldFile(suite, true));
    }

    static Stream<OldFile> js() {
        return Suite.under(ROOT.resolve("js")).stream().map(suite -> new OldFile(suite, false));
    }

    static Stream<OldFile> all() {
        return Stream.concat(lifti(), js());
    }

    static OldFile named(String name) {
        return all().filter(old -> old.toString().equals(name)).findFirst().orElseThrow();
    }

    Path path() {
        return suite.folder().resolve(isLifti ? "index.dat" : "index.json");
    }

    /** Returns the key type of a LIFTI file. */
    KeyFormat<?> keys() throws IOException {
        String name = JsonValue.parse(Files.readString(suite.folder().resolve("suite.json")))
                .get("keyType")
                .text();
        return Stream.of(KeyFormat.INT, KeyFormat.UINT, KeyFormat.STRING, KeyFormat.GUID)
                .filter(format -> format.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Gives a migration what the owner of this file would know. */
    Migration configure(Migration migration) throws IOException {
        return isLifti ? migration.schema(suite.schema()).keys(keys()) : migration;
    }

    Migration migration() throws IOException {
        return configure(Migration.of(path()));
    }

    @Override
    public String toString() {
        return suite.toString();
    }
}
